import type { AccountSummary } from '../../../contract/accounts.ts';
import type { User } from '../../db/schema.ts';
import type { Context } from '../../shared/context.ts';
import { ApiError, notFound } from '../../shared/errors.ts';
import { BLANK, FormError } from '../../shared/form-errors.ts';
import { type Letter, letterTo } from '../../shared/mail/letter.ts';
import { queueMail } from '../../shared/mail/queue.ts';
import { lockAccount } from '../accounts/accounts.queries.ts';
import type { Membership } from '../accounts/members.queries.ts';
import { replaceMembers } from '../accounts/membership.ts';
import { actOn, type Operator } from '../admin/operator.ts';
import { getUser, getUserByLogin } from '../users/users.queries.ts';
import { hasActiveManager } from './admin-accounts.service.ts';

const appointedLetter = (user: User, { id, name }: AccountSummary): Letter =>
  letterTo(user, {
    subject: 'You now manage an account',
    paragraphs: [
      `The account "${name}" had no active manager, so an administrator made you its manager. Its members can see your username and email.`,
      'If you do not want to be in it, you can leave.',
    ],
    action: {
      label: 'See the account, or leave it',
      path: `/accounts/${encodeURIComponent(id)}/settings`,
    },
  });

/** The limits' own messages give advice that only a member can follow. */
const LIMIT_MESSAGES: Record<string, string> = {
  too_many_members:
    'This account has reached its limit of members. Activate one of them, or raise MAX_MEMBERS_PER_ACCOUNT.',
  too_many_accounts: 'This user has reached their limit of accounts. Appoint somebody else.',
};

function explainLimit(error: unknown): never {
  const message = error instanceof ApiError && LIMIT_MESSAGES[error.type];
  throw message ? new ApiError(error.status, error.type, message) : error;
}

const badUser = (message: string): FormError => new FormError({ user: [message] });

/** Anybody can pick another user's id as their username, and must not be appointed in their place. */
export async function requireCandidateId({ db }: Context, text: string): Promise<string> {
  if (text.trim() === '') throw badUser(BLANK);
  const [byId, byName] = [await getUser(db, text.trim()), await getUserByLogin(db, text)];
  if (byId && byName && byId.id !== byName.id) {
    throw badUser("This is one user's id and another's username. Use an email.");
  }
  const user = byId ?? byName;
  if (!user) throw badUser('No user has this username, email or id.');
  return user.id;
}

/** Makes an active user, member or not, the manager of an account that has no active one. */
export const appointManager = (
  ctx: Context,
  by: Operator,
  accountId: string,
  userId: string,
): Promise<void> =>
  actOn(ctx, by, userId, async (tx, user) => {
    const account = await lockAccount(tx, accountId);
    if (!account) throw notFound();
    if (hasActiveManager(account)) {
      throw new ApiError(409, 'has_manager', 'This account has an active manager.');
    }
    if (!user.enabled) throw badUser('This user is deactivated.');
    const others = account.members.filter(({ id }) => id !== userId);
    const members: Membership[] = [...others, { id: userId, role: 'manager' }];
    await replaceMembers(tx, account, members, { action: 'manager_appointed' }).catch(explainLimit);
    await queueMail(tx, appointedLetter(user, account));
  });
