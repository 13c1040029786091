import { fileURLToPath } from 'node:url';
import { cookiesOf, encodeRequest } from '../load/connection.ts';
import { type Call, sendAll, trafficOf } from '../load/load.ts';
import type { Storage } from '../workspace.ts';
import { seedPeer } from './peer-seed.js';
import { startServer } from './process.ts';
import { PASSWORD, type Person, type Product } from './product.ts';

export const PEER = 'Better Auth';
export const PEER_HASH = 'scrypt N=16384, r=16, p=1';

export async function startPeer(storage: Storage, people: Person[]): Promise<Product> {
  const sessionCookies = await seedPeer(storage, people, PASSWORD);
  const script = fileURLToPath(new URL('peer-server.js', import.meta.url));
  const server = await startServer([script], {
    DATA_DIR: storage.folder,
    DATABASE_URL: storage.databaseUrl,
  });
  const { origin } = server;

  const call = (
    who: Person,
    path: string,
    headers: Record<string, string>,
    json?: object,
  ): Call => ({
    request: encodeRequest(`${origin}/api/auth${path}`, headers, json),
    expected: `"email":"${who.email}"`,
  });
  const readsWith = (cookies: string[]): Call[] =>
    people.map((who, index) => call(who, '/get-session', { cookie: cookies[index]! }));
  const logins = people.map((who) =>
    call(who, '/sign-in/email', {}, { email: who.email, password: PASSWORD }),
  );

  const firstReads = await sendAll(origin, readsWith(sessionCookies));
  const cookies = firstReads.map((reply, index) => `${sessionCookies[index]}; ${cookiesOf(reply)}`);
  if (!cookies.every((cookie) => cookie.includes('session_data='))) {
    throw new Error('The peer did not set its cookie cache.');
  }
  return {
    ...server,
    reads: trafficOf(origin, readsWith(cookies)),
    logins: trafficOf(origin, logins),
  };
}
