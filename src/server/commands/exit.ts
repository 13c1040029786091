import type { CommanderError } from 'commander';
import { codeOf, isDiskFull, isUnavailable } from '../db/errors.ts';
import { ApiError, OperatorError } from '../shared/errors.ts';
import { FormError } from '../shared/form-errors.ts';

const EXIT_CODES = { failed: 1, usage: 2, noSuchUser: 3 };

/** PostgreSQL's codes for a refused login, a missing database or schema, and a missing right. */
const REFUSED_BY_POSTGRES = /^(28...|3D000|3F000|42501)$/;

export class NoSuchUser extends OperatorError {}

/** An error that the operator can fix becomes one sentence. Only a bug keeps its stack trace. */
function explain(error: unknown): unknown {
  if (error instanceof FormError) {
    return Object.entries(error.problems)
      .flatMap(([field, messages]) => messages.map((message) => `${field}: ${message}`))
      .join('\n');
  }
  if (error instanceof OperatorError || error instanceof ApiError) return error.message;
  if (!(error instanceof Error)) return error;
  if (isDiskFull(error)) return `The disk is full (${error.message}).`;
  if (codeOf(error).startsWith('SQLITE_')) return `SQLite failed (${error.message}).`;
  if (isUnavailable(error) || REFUSED_BY_POSTGRES.test(codeOf(error))) {
    return `The database does not answer (${error.message || codeOf(error)}). Check DATABASE_URL.`;
  }
  return 'syscall' in error ? error.message : error;
}

export function exitFor(error: unknown): never {
  console.error(explain(error));
  process.exit(error instanceof NoSuchUser ? EXIT_CODES.noSuchUser : EXIT_CODES.failed);
}

/** Commander has printed the help, the version or the mistake by now. */
export function exitForUsage({ exitCode }: CommanderError): never {
  process.exit(exitCode === 0 ? 0 : EXIT_CODES.usage);
}
