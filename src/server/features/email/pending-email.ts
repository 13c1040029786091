import type { User } from '../../db/schema.ts';
import type { Transaction } from '../../shared/context.ts';
import { emitEvent } from '../events/emit.ts';
import { updateUser } from '../users/users.queries.ts';

/** Cancels the user's change of email, if they have asked for one. */
export async function dropPendingEmail(tx: Transaction, { id, pendingEmail }: User): Promise<void> {
  if (pendingEmail === null) return;
  await updateUser(tx.db, id, { pendingEmail: null });
  const event = { subject: { type: 'user', id }, data: { email: pendingEmail } };
  await emitEvent(tx, 'email.change_cancelled', event);
}
