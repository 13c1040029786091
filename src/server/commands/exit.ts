import type { CommanderError } from 'commander';
import { explainDatabaseError } from '../db/explain.ts';
import { ApiError, OperatorError } from '../shared/errors.ts';
import { FormError } from '../shared/form-errors.ts';

const EXIT_CODES = { failed: 1, usage: 2, notFound: 3 };

/** What a command was to act on does not exist. */
export class NotFound extends OperatorError {}

export class NoSuchUser extends NotFound {}

export class NoSuchClient extends NotFound {}

/** An error that the operator can fix becomes one sentence. Only a bug keeps its stack trace. */
function explain(error: unknown): unknown {
  if (error instanceof FormError) {
    return Object.entries(error.problems)
      .flatMap(([field, messages]) => messages.map((message) => `${field}: ${message}`))
      .join('\n');
  }
  if (error instanceof OperatorError || error instanceof ApiError) return error.message;
  if (!(error instanceof Error)) return error;
  return explainDatabaseError(error) ?? ('syscall' in error ? error.message : error);
}

export function exitFor(error: unknown): never {
  console.error(explain(error));
  process.exit(error instanceof NotFound ? EXIT_CODES.notFound : EXIT_CODES.failed);
}

/** Commander has printed the help, the version or the mistake by now. */
export function exitForUsage({ exitCode }: CommanderError): never {
  process.exit(exitCode === 0 ? 0 : EXIT_CODES.usage);
}
