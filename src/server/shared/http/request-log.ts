import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { type FastifyReply, type FastifyRequest, LogController } from 'fastify';

/** Keeps the id that a proxy gave the request, so that one id runs through both logs. */
export function requestId({ headers }: IncomingMessage): string {
  const given = headers['x-request-id'];
  return typeof given === 'string' && /^[\w.-]{1,64}$/.test(given) ? given : randomUUID();
}

/** A query may hold a secret. So may the path of a mailed link whose `#` a mail filter has changed. */
const MAYBE_SECRET = /([?#]|%(25)*(23|3F)|token[=%]).*/is;

/** One line for each request. */
export class RequestLog extends LogController {
  override incomingRequest(): void {}

  override routeNotFound(): void {}

  override requestCompleted(_error: unknown, request: FastifyRequest, reply: FastifyReply): void {
    const { method, url, log } = request;
    const status = reply.statusCode;
    const routine = method === 'GET' && status < 400;
    if (routine && log.level !== 'debug') return;
    const path = url.replace(MAYBE_SECRET, '');
    const facts = { method, path, status, ms: Math.round(reply.elapsedTime) };
    const userId = (request as Partial<FastifyRequest>).actor?.id;
    log[routine ? 'debug' : 'info']({ ...facts, address: request.ip, userId }, 'request');
  }
}
