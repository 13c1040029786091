import { type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import type { ErrorReply } from '../../../contract/errors.ts';
import { codeOf } from '../../db/errors.ts';
import { MINUTE, SECOND } from '../time.ts';
import { plainRefusal } from './error-handler.ts';

type Headers = Record<string, string>;

/** The time allowed for the headers, and the grace period before a body's rate is checked. */
const PATIENCE = 15 * SECOND;
const LONGEST_SILENCE = 2 * MINUTE;
const SLOWEST_BYTES_A_SECOND = 500;

const STATUS_OF: Record<string, number> = {
  ERR_HTTP_REQUEST_TIMEOUT: 408,
  HPE_CHUNK_EXTENSIONS_OVERFLOW: 413,
  HPE_HEADER_OVERFLOW: 431,
};

/** There is no limit on a whole request, which would cut off a large upload on a slow line. */
export const CONNECTION_OPTIONS = {
  connectionTimeout: LONGEST_SILENCE,
  http: { headersTimeout: PATIENCE, connectionsCheckingInterval: SECOND },
};

/** Writes the usual JSON error straight to the socket and closes it, where Fastify cannot reply. */
export function hangUp(socket: Socket, code: number, headers: Headers): void {
  const { message, type } = plainRefusal(code);
  const body = JSON.stringify({ code, message, type } satisfies ErrorReply);
  const fields = Object.entries({
    ...headers,
    connection: 'close',
    'content-type': 'application/json; charset=utf-8',
    'content-length': body.length,
  }).map(([name, value]) => `${name}: ${value}\r\n`);
  socket.write(`HTTP/1.1 ${code} ${STATUS_CODES[code]}\r\n${fields.join('')}\r\n${body}`);
  socket.destroy();
}

/** Handles what Node's HTTP parser refuses: headers that are late, too large or not HTTP at all. */
export function refuseClient(error: Error, socket: Socket, headers: Headers): void {
  // Close an unused connection silently. Browsers open connections in advance, and might read the
  // error as the reply to their next request.
  if (!socket.writable || socket.bytesRead === 0) socket.destroy();
  else hangUp(socket, STATUS_OF[codeOf(error)] ?? 400, headers);
}

/**
 * Enforces a minimum transfer rate for the request's body. Received bytes extend the deadline, so
 * only a body that trickles or stalls times out.
 */
export function pace(request: IncomingMessage, response: ServerResponse, headers: Headers): void {
  if (!request.headers['content-length'] && !request.headers['transfer-encoding']) return;
  const { socket } = request;
  let counted = socket.bytesRead;
  let timer = setTimeout(check, PATIENCE).unref();
  request.once('close', () => clearTimeout(timer));

  function check(): void {
    if (request.complete || socket.destroyed) return;
    const earned = ((socket.bytesRead - counted) / SLOWEST_BYTES_A_SECOND) * SECOND;
    counted = socket.bytesRead;
    if (earned >= SECOND) timer = setTimeout(check, Math.min(earned, LONGEST_SILENCE)).unref();
    else if (response.headersSent) socket.destroy();
    else hangUp(socket, 408, headers);
  }
}
