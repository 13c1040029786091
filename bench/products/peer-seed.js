// Only JavaScript files import Better Auth. It is installed just for the benchmark, and the type
// check has to pass without it.
import { betterAuth } from 'better-auth';
import { hashPassword, makeSignature } from 'better-auth/crypto';
import { getMigrations } from 'better-auth/db/migration';
import { PEER_SECRET, peerOptions } from './peer-options.js';

/**
 * Creates the users and a session for each through Better Auth's database adapter, because a
 * thousand real sign-ups would spend a minute on hashing.
 *
 * @param {import('../workspace.ts').Storage} storage
 * @param {import('./product.ts').Person[]} people
 * @param {string} plainPassword
 * @returns {Promise<string[]>} Each user's session cookie.
 */
export async function seedPeer(storage, people, plainPassword) {
  const options = await peerOptions(storage, 'http://127.0.0.1');
  await (await getMigrations(options)).runMigrations();
  const { internalAdapter: store, authCookies } = await betterAuth(options).$context;
  const password = await hashPassword(plainPassword);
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
