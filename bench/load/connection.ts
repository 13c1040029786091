import { once } from 'node:events';
import { connect } from 'node:net';

export interface Reply {
  status: number;
  head: string;
  body: string;
}

export interface Connection {
  send: (request: Buffer) => Promise<Reply>;
  close: () => void;
}

/** Encodes a request ahead of time, so that sending it costs next to nothing. */
export function encodeRequest(url: string, headers: Record<string, string>, json?: object): Buffer {
  const { host, origin, pathname, search } = new URL(url);
  const body = json ? JSON.stringify(json) : '';
  const posted = {
    origin,
    'content-type': 'application/json',
    'content-length': Buffer.byteLength(body),
  };
  const lines = Object.entries({ host, ...(json && posted), ...headers }).map((pair) =>
    pair.join(': '),
  );
  const start = `${json ? 'POST' : 'GET'} ${pathname}${search} HTTP/1.1`;
  return Buffer.from([start, ...lines, '', body].join('\r\n'));
}

/** Returns the Cookie header that a browser would send after this reply. */
export const cookiesOf = ({ head }: Reply): string =>
  Array.from(head.matchAll(/^set-cookie: ([^;\r]+)/gim), ([, pair]) => pair).join('; ');

/** Returns undefined until the whole reply has arrived. A chunked body is not decoded. */
function parseReply(received: string): Reply | undefined {
  const headEnd = received.indexOf('\r\n\r\n');
  if (headEnd === -1) return undefined;
  const [head, body] = [received.slice(0, headEnd), received.slice(headEnd + 4)];
  const length = /^content-length: (\d+)/im.exec(head)?.[1];
  const whole = length ? body.length >= Number(length) : body.endsWith('0\r\n\r\n');
  return whole ? { status: Number(head.slice(9, 12)), head, body } : undefined;
}

/**
 * Opens a keep-alive HTTP/1.1 connection that sends one request at a time. Node's own HTTP client
 * is not used, because it takes as much CPU as the server that is being measured.
 */
export async function openConnection(origin: string): Promise<Connection> {
  let waiting: { resolve: (reply: Reply) => void; reject: (error: Error) => void } | undefined;
  let received = '';
  const buffer = Buffer.alloc(65536);

  const callback = (length: number): boolean => {
    const reply = parseReply((received += buffer.toString('latin1', 0, length)));
    if (reply) {
      received = '';
      waiting?.resolve(reply);
    }
    return true;
  };
  const { hostname: host, port } = new URL(origin);
  const socket = connect({ host, port: Number(port), noDelay: true, onread: { buffer, callback } });
  await once(socket, 'connect');
  socket.on('error', (error) => waiting?.reject(error));
  socket.on('close', () => waiting?.reject(new Error(`${origin} closed the connection.`)));

  return {
    send: (request) =>
      new Promise((resolve, reject) => {
        waiting = { resolve, reject };
        socket.write(request, (error) => error && reject(error));
      }),
    close: () => socket.destroy(),
  };
}
