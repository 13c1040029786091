import { availableParallelism } from 'node:os';
import { hash, verify } from '@node-rs/argon2';
import { unavailable } from '../../shared/errors.ts';
import { createSemaphore } from '../../shared/semaphore.ts';
import { verifyLegacyHash } from './legacy-hashes.ts';

/** Argon2id, the library's default variant, at the cost that OWASP gives as its minimum. */
const COST = { memoryCost: 19 * 1024, timeCost: 2, parallelism: 1 };
const CURRENT = `$argon2id$v=19$m=${COST.memoryCost},t=${COST.timeCost},p=${COST.parallelism}$`;
/** Costs as much to check as a real hash, and no password matches it. */
const DECOY = `${CURRENT}${'A'.repeat(22)}$${'A'.repeat(43)}`;

// Hashes run on libuv's thread pool. One of its threads stays free for files and DNS.
const THREADS = Math.max(
  1,
  Math.min(availableParallelism(), Number(process.env.UV_THREADPOOL_SIZE ?? 4) - 1),
);
const MAX_WAITING = 64 * THREADS;
const threads = createSemaphore(THREADS);

export const hashesWaiting = threads.waiting;

function inTurn<T>(work: () => Promise<T>): Promise<T> {
  if (threads.waiting() < MAX_WAITING) return threads.run(work);
  return Promise.reject(unavailable('overloaded', 'The server is busy. Try again in a moment.'));
}

export const hashPassword = (password: string): Promise<string> =>
  inTurn(() => hash(password.normalize('NFC'), COST));

export const isOutdated = (stored: string): boolean => !stored.startsWith(CURRENT);

/** With no hash to check it takes just as long, so the time does not tell who has one. */
export function verifyPassword(
  stored: string | null | undefined,
  password: string,
): Promise<boolean> {
  const check = (current: string): Promise<boolean> => verify(current, password.normalize('NFC'));
  return inTurn(async () => {
    if (!stored || !isOutdated(stored)) return check(stored ?? DECOY);
    // A wrong guess at a cheap imported hash must not be answered sooner than any other.
    return (await verifyLegacyHash(stored, password)) || check(DECOY);
  });
}
