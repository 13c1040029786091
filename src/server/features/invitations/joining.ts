import type { InvitationPreview } from '../../../contract/invitations.ts';
import type { Application } from '../../../contract/registration.ts';
import { type Context, type Transaction, transact } from '../../shared/context.ts';
import { ApiError, badLink, missingToken } from '../../shared/errors.ts';
import type { Admission } from '../../shared/feature.ts';
import { FormError } from '../../shared/form-errors.ts';
import type { Actor } from '../../shared/http/api.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { isSameMailbox } from '../../shared/names.ts';
import { hashSecret } from '../../shared/secrets.ts';
import { type AccountRow, getAccount, lockAccount } from '../accounts/accounts.queries.ts';
import { requireAccount } from '../accounts/accounts.service.ts';
import { replaceMembers } from '../accounts/membership.ts';
import { recordEvent } from '../activity/activity.service.ts';
import { lockActor } from '../auth/authenticate.ts';
import { confirmEmail } from '../email/confirmation.ts';
import { byUser, causedBy } from '../events/cause.ts';
import { getUserByEmail } from '../users/users.queries.ts';
import { emitInvitationEvent } from './invitations.events.ts';
import {
  deleteInvitationsBy,
  getInvitationBySecret,
  type InvitationRow,
  putInvitation,
} from './invitations.queries.ts';

const OTHER_ADDRESS = 'This invitation was sent to another email address.';

const isIn = (account: AccountRow, userId?: string): boolean =>
  account.members.some(({ id }) => id === userId);

async function requireInvitation(ctx: Context, token: string): Promise<InvitationRow> {
  if (token === '') throw missingToken();
  const invitation = await getInvitationBySecret(ctx, hashSecret(token));
  if (!invitation) throw badLink();
  return invitation;
}

/** Reads the invitation again once its account is locked: it may have been revoked meanwhile. */
async function lockInvitation(
  tx: Transaction,
  token: string,
): Promise<[InvitationRow, AccountRow]> {
  const account = await lockAccount(tx, (await requireInvitation(tx, token)).accountId);
  if (!account) throw badLink();
  return [await requireInvitation(tx, token), account];
}

async function join(
  tx: Transaction,
  account: AccountRow,
  invitation: InvitationRow,
  userId: string,
): Promise<void> {
  if (isIn(account, userId)) return;
  if (invitation.redeemed) throw badLink();
  await emitInvitationEvent(tx, 'invitation.accepted', invitation);
  await replaceMembers(tx, account, [...account.members, { id: userId, role: invitation.role }]);
}

export async function previewInvitation(ctx: Context, token: string): Promise<InvitationPreview> {
  const { accountId, senderId, email, role, redeemed } = await requireInvitation(ctx, token);
  const account = await getAccount(ctx.db, accountId);
  const sender = account?.members.find((member) => member.id === senderId)?.username;
  const holder = await getUserByEmail(ctx.db, email);
  const userId = holder && isSameMailbox(holder.email, email) ? holder.id : undefined;
  if (!account || !sender || (redeemed && !isIn(account, userId))) throw badLink();
  const { id, name } = account;
  return { account: { id, name }, sender, email, role, userId, joined: isIn(account, userId) };
}

export const accept = (
  ctx: Context,
  actor: Actor,
  token: string,
  visit: Visit,
): Promise<AccountRow> =>
  transact(causedBy(ctx, byUser(actor.id, visit)), async (tx) => {
    const user = await lockActor(tx, actor);
    const [invitation, account] = await lockInvitation(tx, token);
    if (!isSameMailbox(invitation.email, user.email)) {
      throw new ApiError(403, 'wrong_address', OTHER_ADDRESS);
    }
    // Delete it first, or joining would void it as lapsed.
    await deleteInvitationsBy(tx.db, 'id', invitation.id);
    await join(tx, account, invitation, user.id);
    // The token was sent only to this email, so it confirms the email as a verification link would.
    await confirmEmail(tx, user, { mailbox: invitation.email, isByUser: true });
    if (!user.emailVerified)
      await recordEvent(tx, user.id, 'email_verified', visit, { email: user.email });
    return requireAccount(tx, account.id);
  });

/**
 * Adds an invited user to the account as they sign up. The invitation is kept and marked as
 * redeemed, so that accepting it afterwards does not fail.
 */
export async function admitInvited(
  ctx: Context,
  { invitation: token, email }: Application,
): Promise<Admission | undefined> {
  if (!token) return undefined;
  if (!ctx.config.accounts) throw badLink();
  const { email: invited, redeemed } = await requireInvitation(ctx, token);
  if (redeemed) throw badLink();
  if (!isSameMailbox(invited, email)) throw new FormError({ email: [OTHER_ADDRESS] });
  return {
    invited: true,
    async complete(tx, user) {
      const [invitation, account] = await lockInvitation(tx, token);
      await putInvitation(tx.db, { ...invitation, redeemed: true });
      await join(tx, account, invitation, user.id);
    },
  };
}
