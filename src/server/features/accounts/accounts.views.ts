import { hash } from 'node:crypto';
import type { Account } from '../../../contract/accounts.ts';
import { ApiError } from '../../shared/errors.ts';
import { timestamp } from '../../shared/time.ts';
import type { AccountRow } from './accounts.queries.ts';

export const accountView = (account: AccountRow): Account => ({
  id: account.id,
  name: account.name,
  users: account.members.map(({ id, username, email, role }) => ({ id, username, email, role })),
  createdAt: timestamp(account.createdAt),
});

/** A hash of the view and not a counter, because a member's new username changes the view too. */
export const etagOf = (account: AccountRow): string =>
  `"${hash('sha256', JSON.stringify(accountView(account)), 'base64url')}"`;

export function requireMatch(account: AccountRow, ifMatch = '*'): void {
  // A proxy that compresses the reply marks its tag as weak, and clients send back what they got.
  const tags = ifMatch.split(',').map((tag) => tag.trim().replace(/^W\//, ''));
  if (!tags.includes('*') && !tags.includes(etagOf(account))) {
    throw new ApiError(412, 'stale_version', 'This account has changed since you loaded it.');
  }
}
