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
/** For each thread, the hash that it works on and its next. */
const turns = createSemaphore(2 * THREADS);

/**
 * A hash empties the processor's caches, so the work that follows it costs about twice as much alone
 * as in company, where it shares a commit too. Company is worth a wait only while others queue.
 */
const finished = createGathering({ size: 8, patience: 50 });

export const hashesWaiting = turns.waiting;

async function inTurn<T>(work: () => Promise<T>): Promise<T> {
  if (turns.waiting() >= MAX_WAITING) {
    throw unavailable('overloaded', 'The server is busy. Try again in a moment.');
  }
  return turns.run(work).finally(() => finished.join({ isLast: turns.waiting() === 0 }));
}

export const hashPassword = (password: string): Promise<string> =>
  inTurn(() => hashArgon2(password.normalize('NFC'), COST));

export const isOutdated = (stored: string): boolean => !stored.startsWith(CURRENT);

/** With no hash to check it takes just as long, so the time does not tell who has one. */
export function verifyPassword(
  stored: string | null | undefined,
  password: string,
): Promise<boolean> {
  const check = (current: string): Promise<boolean> =>
    verifyArgon2(current, password.normalize('NFC'));
  return inTurn(async () => {
    if (!stored || !isOutdated(stored)) return check(stored ?? DECOY);
    // A wrong guess at a cheap imported hash must not be answered sooner than any other.
    return (await verifyLegacyHash(stored, password)) || check(DECOY);
  });
}
