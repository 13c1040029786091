import { randomInt } from 'node:crypto';
import type { Context } from '../../shared/context.ts';
import { MINUTE } from '../../shared/time.ts';

export const CODE_LIFETIME = 10 * MINUTE;
export const CODE_TRIES = 5;

export const newCode = (): string => String(randomInt(1_000_000)).padStart(6, '0');

/**
 * A plain hash of six digits could be reversed by trying them all. This one also takes `APP_SECRET`
 * and the challenge, and the database has neither.
 */
export const digestOf = ({ vault }: Context, challenge: string, code: string): string =>
  vault.digest('login code', challenge, code);

/** Drops the spaces, dashes and invisible characters that come with a pasted code. */
export const digitsOf = (typed: string): string =>
  typed.normalize('NFKC').replace(/[\s\p{Pd}\p{Cf}]/gu, '');
