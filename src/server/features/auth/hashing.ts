import type { Config } from '../../shared/config/config.ts';
import { unavailable } from '../../shared/errors.ts';
import { createGathering } from '../../shared/gathering.ts';
import { createSemaphore } from '../../shared/semaphore.ts';
import { hashArgon2, THREADS, verifyArgon2 } from './hashing-threads.ts';
import { verifyLegacyHash } from './legacy-hashes.ts';

/** Argon2id, the library's default variant, at the cost that OWASP gives as its minimum. */
const COST = { memoryCost: 19 * 1024, timeCost: 2, parallelism: 1 };
const CURRENT = `$argon2id$v=19$m=${COST.memoryCost},t=${COST.timeCost},p=${COST.parallelism}$`;
/** Costs as much to check as a real hash, and no password matches it. */
export const DECOY = `${CURRENT}${'A'.repeat(22)}$${'A'.repeat(43)}`;

const MAX_WAITING = 64 * THREADS;
/** Two slots for each thread: the hash that it is computing, and its next one. */
const turns = createSemaphore(2 * THREADS);

/**
 * Releases finished hashes in batches. A hash evicts the CPU's caches, so the work after it costs
 * about twice as much alone as in a batch, which also shares one commit. A finished hash waits for
 * its batch only while other hashes are queued.
 */
const finished = createGathering({ size: 8, patience: 50 });

export const hashesWaiting = turns.waiting;

async function inTurn<T>(work: () => Promise<T>): Promise<T> {
  if (turns.waiting() >= MAX_WAITING) {
    throw unavailable('overloaded', 'The server is busy. Try again in a moment.');
  }
  return turns.run(work).finally(() => finished.join({ isLast: turns.waiting() === 0 }));
}

/** Keyboards differ in how they encode a letter such as ñ, so by default its encodings are one. */
export const hashedForm = (password: string, config?: Config): string =>
  config?.passwordNormalization === false ? password : password.normalize('NFC');

export const hashPassword = (password: string, config?: Config): Promise<string> =>
  inTurn(() => hashArgon2(hashedForm(password, config), COST));

export const isOutdated = (stored: string): boolean => !stored.startsWith(CURRENT);

/** Without a stored hash it checks a decoy, so timing does not reveal who has a password. */
export function verifyPassword(
  stored: string | null | undefined,
  password: string,
  config?: Config,
): Promise<boolean> {
  const check = (current: string): Promise<boolean> =>
    verifyArgon2(current, hashedForm(password, config));
  return inTurn(async () => {
    if (!stored || !isOutdated(stored)) return check(stored ?? DECOY);
    // A wrong guess at a cheap imported hash must not be answered sooner than any other.
    return (await verifyLegacyHash(stored, password)) || check(DECOY);
  });
}
