import type { Traffic } from '../load/load.ts';
import type { Server } from './process.ts';

export const PASSWORD = 'a long enough bench password';

export interface Product extends Server {
  /** One signed-in read for each session. */
  reads: Traffic;
  /** One login for each session's user. */
  logins: Traffic;
}

/**
 * Usernames are scattered over the alphabet, because inserting in sorted order would flatter the
 * indexes.
 */
export function person(number: number) {
  const scattered = (Math.imul(number, 0x9e3779b1) >>> 0).toString(36).padStart(7, '0');
  const username = `u${scattered}`;
  return { id: String(number), username, email: `${username}@example.test` };
}
export type Person = ReturnType<typeof person>;

/** Picks `count` people, evenly spread over the numbers 1 to `among`. */
export const spreadPeople = (count: number, among: number): Person[] =>
  Array.from({ length: count }, (_, index) => person(1 + Math.floor((index * among) / count)));
