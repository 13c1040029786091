import type { Transaction } from '../../shared/context.ts';
import { emitEvent } from '../events/emit.ts';
import type { InvitationRow } from './invitations.queries.ts';

export const emitInvitationEvent = (
  tx: Transaction,
  type: 'invitation.sent' | 'invitation.accepted' | 'invitation.revoked',
  { id, accountId, email, role }: InvitationRow,
  reason?: string,
): Promise<void> =>
  emitEvent(tx, type, {
    subject: { type: 'invitation', id },
    data: { accountId, email, role, reason },
  });

/** For invitations that were deleted because of another change, such as their sender's removal. */
export async function emitLapsed(tx: Transaction, deleted: InvitationRow[]): Promise<void> {
  for (const invitation of deleted) {
    if (invitation.redeemed || invitation.expiresAt <= tx.clock.now()) continue;
    await emitInvitationEvent(tx, 'invitation.revoked', invitation, 'lapsed');
  }
}
