import { fileURLToPath } from 'node:url';
import { betterAuth } from 'better-auth';
import { hashPassword, makeSignature } from 'better-auth/crypto';
import { getMigrations } from 'better-auth/db/migration';
import { cookiesOf, encodeRequest } from '../load/connection.ts';
import { type Call, sendAll, trafficOf } from '../load/load.ts';
import type { Storage } from '../workspace.ts';
import { PEER_SECRET, peerOptions } from './peer-options.js';
import { startServer } from './process.ts';
import { PASSWORD, type Person, type Product } from './product.ts';

export const PEER = 'Better Auth';
export const PEER_HASH = 'scrypt N=16384, r=16, p=1';

/** Through the peer's own adapter: a thousand sign-ups would spend a minute on hashing. */
async function seed(storage: Storage, people: Person[]): Promise<string[]> {
  const options = await peerOptions(storage, 'http://127.0.0.1');
  await (await getMigrations(options)).runMigrations();
  const { internalAdapter: store, authCookies } = await betterAuth(options).$context;
  const password = await hashPassword(PASSWORD);
  const cookies = [];
  for (const { username: name, email } of people) {
    const { id } = await store.createUser({ name, email, emailVerified: true });
    await store.linkAccount({ userId: id, accountId: id, providerId: 'credential', password });
    const { token } = await store.createSession(id);
    const signed = `${token}.${await makeSignature(token, PEER_SECRET)}`;
    cookies.push(`${authCookies.sessionToken.name}=${encodeURIComponent(signed)}`);
  }
  await (storage.databaseUrl ? options.database.end() : options.database.close());
  return cookies;
}

export async function startPeer(storage: Storage, people: Person[]): Promise<Product> {
  const sessionCookies = await seed(storage, people);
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
