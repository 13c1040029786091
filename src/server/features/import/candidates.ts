import type { User } from '../../db/schema.ts';
import { newEmailProblems, newUsernameProblems } from '../../shared/names.ts';
import type { EmailPolicy } from '../users/email-policy.ts';
import { readHash } from './hashes.ts';
import type { Column } from './reading/columns.ts';
import type { BadRow, Place, Row } from './reading/entries.ts';
import { readRoles } from './roles.ts';
import { readEmail, readFlag, readId, type Reading, readUsername, textOf } from './values.ts';

/** A row that is valid by itself. It may still clash with another row or an existing user. */
export interface Candidate
  extends Place, Pick<User, 'username' | 'email' | 'passwordHash' | 'roles' | 'enabled'> {
  id: string | undefined;
  /**
   * Why its username or email is not allowed for a new user. It is ignored if the row was imported
   * before.
   */
  objection?: string;
}

function objectionTo({ username, email }: Candidate, policy?: EmailPolicy): string | undefined {
  const problems = [
    ...newUsernameProblems(username).map((problem) => `username: ${problem}`),
    ...[...newEmailProblems(email), ...(policy?.(email) ?? [])].map(
      (problem) => `email: ${problem}`,
    ),
  ];
  return problems.join(' ') || undefined;
}

/** Returns the row's user, or all of the row's problems. Problems never quote the row's content. */
export function toCandidate(
  { line, entry, values }: Row,
  policy?: EmailPolicy,
): Candidate | BadRow {
  const problems: string[] = [];

  function read<T>(column: Column, reader: (text: string) => Reading<T>, absent: T): T {
    if (!(column in values)) return absent;
    const value = values[column];
    const nested = typeof value === 'object' && value !== null && column !== 'roles';
    const reading = nested ? { problem: 'This is not a plain value.' } : reader(textOf(value));
    if ('value' in reading) return reading.value;
    problems.push(`${column}: ${reading.problem}`);
    return absent;
  }

  if (typeof values.id === 'number' && values.id > Number.MAX_SAFE_INTEGER) {
    problems.push('id: A number this large loses digits in JSON. Export it as text.');
  }
  const barred = (column: Column): boolean => read(column, (text) => readFlag(text || '0'), false);
  const candidate: Candidate = {
    line,
    entry,
    id: read<string | undefined>('id', readId, undefined),
    username: read('username', readUsername, ''),
    email: read('email', readEmail, ''),
    passwordHash: read('password', (hash) => readHash(hash, textOf(values.salt)), null),
    roles: read('roles', readRoles, []),
    enabled: read('enabled', readFlag, true) && !barred('locked') && !barred('expired'),
  };
  if (problems.length > 0) return { line, entry, cause: problems.join(' ') };
  const objection = objectionTo(candidate, policy);
  return objection ? { ...candidate, objection } : candidate;
}
