import { hash } from 'node:crypto';
import type { Account } from '../../../contract/accounts.ts';
import { ApiError } from '../../shared/errors.ts';
import { timestamp } from '../../shared/time.ts';
import type { Team } from './accounts.queries.ts';

export const accountView = (team: Team): Account => ({
  id: team.id,
  name: team.name,
  users: team.members.map(({ id, username, email, role }) => ({ id, username, email, role })),
  createdAt: timestamp(team.createdAt),
});

/** A hash of the view and not a counter, because a member's new username changes the view too. */
export const etagOf = (team: Team): string =>
  `"${hash('sha256', JSON.stringify(accountView(team)), 'base64url')}"`;

export function requireMatch(team: Team, ifMatch = '*'): void {
  // A proxy that compresses the reply marks its tag as weak, and clients send back what they got.
  const tags = ifMatch.split(',').map((tag) => tag.trim().replace(/^W\//, ''));
  if (!tags.includes('*') && !tags.includes(etagOf(team))) {
    throw new ApiError(412, 'stale_version', 'This account has changed since you loaded it.');
  }
}
