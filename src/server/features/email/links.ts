import { setTimeout as sleep } from 'node:timers/promises';
import type { User } from '../../db/schema.ts';
import { type Context, type Transaction, transact } from '../../shared/context.ts';
import { ApiError, badLink, missingToken } from '../../shared/errors.ts';
import { assertValid, BLANK } from '../../shared/form-errors.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { limit, networkOf, spend } from '../../shared/rate-limits.ts';
import { hashSecret, newSecret } from '../../shared/secrets.ts';
import { DAY, HOUR } from '../../shared/time.ts';
import { getUserByLogin, lockUser } from '../users/users.queries.ts';
import { emailColumns } from '../users/users.service.ts';
import { deleteLink, getLink, insertLink, type Link, type Purpose } from './links.queries.ts';

const LIFETIMES: Record<Purpose, number> = {
  reset_password: HOUR,
  verify_email: DAY,
  undo_email_change: 7 * DAY,
  disown_email: DAY,
};

/**
 * These links only take access away from a possible intruder, so they work for deactivated users.
 */
const FOR_DEACTIVATED_USERS: Purpose[] = ['undo_email_change', 'disown_email'];

const deactivated = (): ApiError =>
  new ApiError(400, 'user_deactivated', 'This user is deactivated. Ask an administrator for help.');

/**
 * The minimum reply time. It is far longer than queueing a mail takes, so timing does not reveal
 * whether a mail was queued.
 */
export const UNIFORM_REPLY_MS = 200;
const requestsByAddress = limit('link requests', 30, HOUR);

/** Stores a single-use link for the email, and returns the token to mail. */
export async function issueLink(
  tx: Transaction,
  userId: string,
  purpose: Purpose,
  email: string,
  mailboxToldSince = 0,
  lifetime = LIFETIMES[purpose],
): Promise<string> {
  const [token, createdAt] = [newSecret(), tx.clock.now()];
  await insertLink(tx.db, {
    id: tx.ids.next(),
    secretHash: hashSecret(token),
    userId,
    purpose,
    ...emailColumns(email),
    mailboxToldSince,
    createdAt,
    expiresAt: createdAt + lifetime,
  });
  return token;
}

/** Finds an unexpired link without using it up. */
export async function requireLink(
  { db, clock }: Context,
  purpose: Purpose,
  token: string,
): Promise<Link> {
  if (token === '') throw missingToken();
  const link = await getLink(db, purpose, hashSecret(token), clock.now());
  if (!link) throw badLink();
  return link;
}

/** Uses the link up and runs `work`, in one transaction. If `work` fails, the link stays valid. */
export function spendLink(
  ctx: Context,
  link: Link,
  work: (tx: Transaction, user: User) => Promise<void>,
): Promise<void> {
  return transact(ctx, async (tx) => {
    const user = await lockUser(tx, link.userId);
    if (!(await deleteLink(tx.db, link.id))) throw badLink();
    if (!user.enabled && !FOR_DEACTIVATED_USERS.includes(link.purpose)) throw deactivated();
    await work(tx, user);
  });
}

/** Runs `send` if the user exists. Neither the reply nor its timing reveals whether they do. */
export async function sendDiscreetly(
  ctx: Context,
  username: string,
  visit: Visit,
  send: (tx: Transaction, user: User) => Promise<void>,
  { evenIfDeactivated = false, byAddress = requestsByAddress } = {},
): Promise<void> {
  assertValid({ username: username.trim() ? [] : [BLANK] });
  await spend(ctx, byAddress(networkOf(visit.address)));
  const uniformTime = sleep(UNIFORM_REPLY_MS);
  const user = await getUserByLogin(ctx.db, username);
  if (user && (user.enabled || evenIfDeactivated)) {
    await transact(ctx, async (tx) => send(tx, await lockUser(tx, user.id)));
  }
  await uniformTime;
}
