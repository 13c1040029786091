import { parseOptions } from '@node-rs/argon2';
import { saltedSha512 } from '../auth/legacy-hashes.ts';
import type { Reading } from './values.ts';

const BCRYPT = /^\$2[aby]\$(0[4-9]|[1-3]\d)\$[./A-Za-z\d]{53}$/;
const ARGON2 = /^\$argon2id?\$[\w=,$+/]+\$[A-Za-z\d+/]{22,}$/;
const SHA512 = /^[A-Za-z\d+/]{86}==$/;

// Anybody can make the server check a user's hash, so one check must not take minutes.
const MAX_BCRYPT_COST = 17;
const MAX_ARGON2_KIB = 1024 * 1024;
const MAX_ARGON2_WORK = 8 * MAX_ARGON2_KIB;

const TOO_COSTLY = { problem: 'The hash is too costly to check at login.' };
const UNKNOWN = {
  problem: "This is not a whole bcrypt, Argon2i, Argon2id or Symfony's salted SHA-512 hash.",
};

function readArgon2(hash: string): Reading<string> {
  try {
    const { memoryCost, timeCost } = parseOptions(hash);
    const bearable = memoryCost <= MAX_ARGON2_KIB && memoryCost * timeCost <= MAX_ARGON2_WORK;
    return bearable ? { value: hash } : TOO_COSTLY;
  } catch {
    return UNKNOWN;
  }
}

/** Returns the hash in Foyer's storage format, or null for a user with no password. */
export function readHash(hash: string, salt: string): Reading<string | null> {
  if (hash === '') return { value: null };
  if (SHA512.test(hash)) return { value: saltedSha512(hash, salt) };
  if (ARGON2.test(hash)) return readArgon2(hash);
  const cost = BCRYPT.exec(hash)?.[1];
  if (!cost) return UNKNOWN;
  return Number(cost) <= MAX_BCRYPT_COST ? { value: hash } : TOO_COSTLY;
}
