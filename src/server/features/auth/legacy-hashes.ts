import { createHash, timingSafeEqual } from 'node:crypto';
import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { verifyImported } from './hashing-threads.ts';

const BCRYPT_MAX_BYTES = 72;
const SHA512_PREFIX = '$symfony-sha512$';
const SHA512_ROUNDS = 5000;
/** About a fifth of a millisecond of work. */
const ROUNDS_AT_A_TIME = 100;

const sha512 = (data: Buffer): Buffer => createHash('sha512').update(data).digest();

/** Symfony keeps this hash's salt in a column of its own; Foyer stores both as one text. */
export const saltedSha512 = (digest: string, salt: string): string =>
  `${SHA512_PREFIX}${Buffer.from(salt).toString('base64')}$${digest}`;

async function verifySha512(stored: string, password: string): Promise<boolean> {
  const [salt = '', expected = ''] = stored.slice(SHA512_PREFIX.length).split('$');
  const salted = Buffer.from(
    salt ? `${password}{${Buffer.from(salt, 'base64').toString()}}` : password,
  );
  let digest = sha512(salted);
  for (let round = 1; round < SHA512_ROUNDS; round++) {
    digest = sha512(Buffer.concat([digest, salted]));
    if (round % ROUNDS_AT_A_TIME === 0) await yieldToOthers();
  }
  return timingSafeEqual(digest, Buffer.from(expected, 'base64'));
}

/**
 * bcrypt reads only 72 bytes. Symfony pre-hashes a longer password with SHA-512, and its older
 * versions truncated it, so both are tried.
 */
async function verifyBcrypt(stored: string, password: string): Promise<boolean> {
  const bytes = Buffer.from(password);
  if (bytes.length <= BCRYPT_MAX_BYTES) return verifyImported.bcrypt(bytes, stored);
  if (await verifyImported.bcrypt(sha512(bytes).toString('base64'), stored)) return true;
  return verifyImported.bcrypt(bytes.subarray(0, BCRYPT_MAX_BYTES), stored);
}

function verifyExactly(stored: string, password: string): Promise<boolean> {
  if (stored.startsWith('$argon2')) return verifyImported.argon2(stored, password);
  if (stored.startsWith(SHA512_PREFIX)) return verifySha512(stored, password);
  return verifyBcrypt(stored, password);
}

/**
 * Checks a hash that was not made with today's settings. The system that made it may have used
 * another Unicode form, so the password is tried as typed, in NFC and in NFD.
 */
export async function verifyLegacyHash(stored: string, password: string): Promise<boolean> {
  for (const spelling of new Set([
    password,
    password.normalize('NFC'),
    password.normalize('NFD'),
  ])) {
    if (await verifyExactly(stored, spelling)) return true;
  }
  return false;
}
