import type {
  Invitation,
  InvitationInput,
  InvitationParams,
} from '../../../contract/invitations.ts';
import { type Context, type Transaction, transact } from '../../shared/context.ts';
import { notFound } from '../../shared/errors.ts';
import { assertValid, FormError } from '../../shared/form-errors.ts';
import type { Actor } from '../../shared/http/api.ts';
import { queueMail } from '../../shared/mail/queue.ts';
import { emailKeyOf, isSameMailbox } from '../../shared/names.ts';
import { limit, spend } from '../../shared/rate-limits.ts';
import { hashSecret, newSecret } from '../../shared/secrets.ts';
import { DAY, HOUR, timestamp } from '../../shared/time.ts';
import { lockPermitted } from '../accounts/access.ts';
import type { AccountRow } from '../accounts/accounts.queries.ts';
import { tooManyMembers } from '../accounts/limits.ts';
import { enteredEmailProblems, requireAllowedEmail } from '../users/email-policy.ts';
import { emailColumns } from '../users/users.service.ts';
import { emitInvitationEvent } from './invitations.events.ts';
import { invitationLetter } from './invitations.mails.ts';
import {
  countOtherPending,
  deleteInvitationsBy,
  getPending,
  type InvitationRow,
  listPendingBy,
  listPendingTo,
  putInvitation,
} from './invitations.queries.ts';

type Draft = Pick<InvitationRow, 'id' | 'email' | 'emailKey' | 'role' | 'createdAt'>;

const LIFETIME = 7 * DAY;
const mailsBySender = limit('invitations by sender', 50, HOUR);
const mailsByRecipient = limit('invitations by recipient', 10, HOUR);

const spendMail = (ctx: Context, sender: Actor, email: string): Promise<void> =>
  spend(ctx, mailsBySender(sender.id), mailsByRecipient(emailKeyOf(email)));

export const invitationView = (invitation: InvitationRow): Invitation => ({
  id: invitation.id,
  email: invitation.email,
  role: invitation.role,
  createdAt: timestamp(invitation.createdAt),
  expiresAt: timestamp(invitation.expiresAt),
});

/** Mails a new link, which voids any earlier invitation of this email to this account. */
async function send(
  tx: Transaction,
  sender: Actor,
  account: AccountRow,
  draft: Draft,
): Promise<InvitationRow> {
  const token = newSecret();
  const invitation = {
    ...draft,
    accountId: account.id,
    senderId: sender.id,
    secretHash: hashSecret(token),
    redeemed: false,
    expiresAt: tx.clock.now() + LIFETIME,
  };
  await putInvitation(tx.db, invitation);
  await emitInvitationEvent(tx, 'invitation.sent', invitation);
  const names = { app: tx.config.appName, sender: sender.username, account: account.name };
  await queueMail(tx, invitationLetter(invitation, names, token));
  return invitation;
}

/**
 * A pending invitation counts as a member here. That bounds the invitations too, and it is the
 * manager who learns that the account is full, not the person who was invited.
 */
async function requirePlace(tx: Transaction, account: AccountRow, draft: Draft): Promise<void> {
  const invited = await countOtherPending(tx, account.id, draft.emailKey);
  if (account.members.length + invited < tx.config.maxMembersPerAccount) return;
  throw tooManyMembers(
    tx,
    invited > 0
      ? 'Pending invitations count too. Revoke some, or remove members.'
      : 'Remove some to make room.',
  );
}

export async function invite(
  ctx: Context,
  actor: Actor,
  accountId: string,
  { email, role }: InvitationInput,
): Promise<InvitationRow> {
  assertValid({ email: await enteredEmailProblems(ctx, email) });
  await spendMail(ctx, actor, email);
  return transact(ctx, async (tx) => {
    const account = await lockPermitted(tx, actor, 'manage', { id: accountId });
    const member = account.members.find((other) => isSameMailbox(other.email, email));
    // A member's unconfirmed email may belong to somebody else, who must still be invitable.
    if (member && (member.emailVerified || member.id === actor.id)) {
      throw new FormError({ email: ['This person is already a member.'] });
    }
    const draft = { id: tx.ids.next(), ...emailColumns(email), role, createdAt: tx.clock.now() };
    await requirePlace(tx, account, draft);
    return send(tx, actor, account, draft);
  });
}

export async function requirePending(ctx: Context, at: InvitationParams): Promise<InvitationRow> {
  const invitation = await getPending(ctx, at.id, at.invitationId);
  if (!invitation) throw notFound();
  return invitation;
}

export async function resend(ctx: Context, actor: Actor, at: InvitationParams): Promise<void> {
  const { email } = await requirePending(ctx, at);
  await requireAllowedEmail(ctx, email);
  await spendMail(ctx, actor, email);
  await transact(ctx, async (tx) => {
    const account = await lockPermitted(tx, actor, 'manage', at);
    await send(tx, actor, account, await requirePending(tx, at));
  });
}

export const revoke = (ctx: Context, actor: Actor, at: InvitationParams): Promise<void> =>
  transact(ctx, async (tx) => {
    await lockPermitted(tx, actor, 'manage', at);
    const invitation = await requirePending(tx, at);
    await deleteInvitationsBy(tx.db, 'id', invitation.id);
    await emitInvitationEvent(tx, 'invitation.revoked', invitation);
  });

export async function exportInvitations(ctx: Context, user: Actor): Promise<object> {
  const view = (row: InvitationRow): object => ({
    ...invitationView(row),
    accountId: row.accountId,
  });
  const sent = await listPendingBy(ctx, 'senderId', user.id);
  // Until an email is verified, invitations to it may be meant for somebody else.
  const received = user.emailVerified ? await listPendingTo(ctx, user.email) : [];
  return { sent: sent.map(view), received: received.map(view) };
}
