// Unlike `fetch`, Node's HTTP client accepts a URL with a password, and never follows a redirect.

import { createHmac } from 'node:crypto';
import { type IncomingMessage, type OutgoingHttpHeaders, request as http } from 'node:http';
import { request as https } from 'node:https';
import { codeOf } from '../../db/errors.ts';
import { type Instant, SECOND } from '../../shared/time.ts';
import { version } from '../../shared/version.ts';
import type { Problem } from './webhooks.tables.ts';

export interface Endpoint {
  url: string;
  /** Each key signs every request, so that the receiver can change from one to another. */
  keys: Buffer[];
}

interface Message {
  id: string;
  body: string;
  sentAt: Instant;
}

export interface Result {
  /** Absent if the receiver accepted the message. */
  problem?: Problem;
  responseStatus?: number;
  /** How long the receiver asked Foyer to wait. */
  retryAfter?: number;
  /** Such as ECONNREFUSED. An error's message is left out, because it may quote the URL. */
  errorCode?: string;
}

/** For the whole exchange, from looking up the host to the end of the reply. */
const TIMEOUT = 15 * SECOND;
/** A reply's body is read only so that its connection can be used again. */
const LONGEST_REPLY = 64 * 1024;

/** The headers of Standard Webhooks, with its symmetric signatures. */
function headersOf(keys: Buffer[], { id, body, sentAt }: Message): OutgoingHttpHeaders {
  const seconds = Math.floor(sentAt / SECOND);
  const sign = (key: Buffer): string =>
    `v1,${createHmac('sha256', key).update(`${id}.${seconds}.${body}`).digest('base64')}`;
  return {
    'content-type': 'application/json',
    'user-agent': `Foyer/${version}`,
    'webhook-id': id,
    'webhook-timestamp': seconds,
    'webhook-signature': keys.map(sign).join(' '),
  };
}

function resultOfReply({ statusCode = 0, headers }: IncomingMessage, now: Instant): Result {
  if (statusCode >= 200 && statusCode < 300) return { responseStatus: statusCode };
  const asked = headers['retry-after'] ?? '';
  const wait = /^\d+$/.test(asked) ? Number(asked) * SECOND : Date.parse(asked) - now;
  return {
    problem: statusCode >= 300 && statusCode < 400 ? 'redirect' : 'status',
    responseStatus: statusCode,
    retryAfter: wait > 0 ? wait : undefined,
  };
}

export const isTlsFailure = (error: unknown): boolean =>
  /CERT|SSL|TLS|UNABLE_TO_|^INVALID_(CA|PURPOSE)$|^EPROTO$/.test(codeOf(error));

/** Makes one attempt. Once the reply's status has arrived, that alone decides the result. */
export const post = (
  { url, keys }: Endpoint,
  message: Message,
  signal: AbortSignal,
): Promise<Result> =>
  new Promise((resolve) => {
    let result: Result | undefined;
    const open = url.startsWith('https:') ? https : http;
    const outgoing = open(url, { method: 'POST', headers: headersOf(keys, message), signal });
    const deadline = setTimeout(() => {
      result ??= { problem: 'timeout' };
      outgoing.destroy();
    }, TIMEOUT);

    outgoing.on('response', (reply) => {
      result = resultOfReply(reply, message.sentAt);
      let size = 0;
      reply.on('data', (chunk: Buffer) => {
        size += chunk.length;
        if (size > LONGEST_REPLY) outgoing.destroy();
      });
    });
    outgoing.on('error', (error) => {
      result ??= { problem: isTlsFailure(error) ? 'tls' : 'connection', errorCode: codeOf(error) };
    });
    outgoing.on('close', () => {
      clearTimeout(deadline);
      resolve(result ?? { problem: 'connection' });
    });
    outgoing.end(message.body);
  });
