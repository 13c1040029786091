import { excludeOthers } from '../../db/migrate.ts';
import type { User } from '../../db/schema.ts';
import type { Transaction } from '../../shared/context.ts';
import { anonymizeEvents } from '../events/anonymize.ts';
import { emitEvent } from '../events/emit.ts';
import { deleteUser } from './users.queries.ts';

/** Deletes a user, whose row must be locked, and everything that is theirs alone. */
export async function eraseUser(tx: Transaction, user: User): Promise<void> {
  // Two users can share events, which two deletions at once could lock in opposite orders.
  await excludeOthers(tx.db, 'foyer user deletion');
  for (const feature of await tx.features()) await feature.releaseUser?.(tx, user);
  // The row still exists, so that a webhook can say who has left.
  await emitEvent(tx, 'user.deleted', { subject: { type: 'user', id: user.id } });
  await anonymizeEvents(tx.db, user);
  await deleteUser(tx.db, user.id);
}
