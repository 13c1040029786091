import type { FastifyRequest } from 'fastify';
import type { EventData } from '../../../contract/events.ts';
import type { User } from '../../db/schema.ts';
import {
  type Cause,
  type Context,
  ON_COMMAND_LINE,
  type Transaction,
  transact,
} from '../../shared/context.ts';
import { forbidden } from '../../shared/errors.ts';
import type { Actor, KeyCaller } from '../../shared/http/api.ts';
import { UNKNOWN_VISIT, type Visit, visitOf } from '../../shared/http/visit.ts';
import { ROLE_ADMIN } from '../../shared/roles.ts';
import type { Principal } from '../../shared/voters.ts';
import { recordEvent } from '../activity/activity.service.ts';
import type { AdminAction } from '../activity/admin-actions.ts';
import { lockActor } from '../auth/authenticate.ts';
import { causedBy } from '../events/cause.ts';
import { lockUser } from '../users/users.queries.ts';
import { adminPolicy } from './admin.voters.ts';

/** Who administers: an admin, an API key, or else whoever can run commands on the server. */
export interface Operator {
  admin?: Actor;
  apiKey?: KeyCaller;
  visit: Visit;
}

export const COMMAND_LINE: Operator = { visit: UNKNOWN_VISIT };

export const operatorOf = (request: FastifyRequest): Operator => ({
  admin: request.actor,
  apiKey: request.apiKey,
  visit: visitOf(request),
});

function causeOf({ admin, apiKey, visit }: Operator): Cause {
  if (admin) return { actor: { type: 'admin', id: admin.id }, visit };
  if (apiKey) return { actor: { type: 'api_key', id: apiKey.id, name: apiKey.name }, visit };
  return ON_COMMAND_LINE;
}

/** Logs what came through the API, so that a record remains outside of the database too. */
export function logAdminAction(tx: Transaction, { admin, apiKey }: Operator, what: object): void {
  if (!admin && !apiKey) return;
  const details = { ...what, adminId: admin?.id, apiKeyId: apiKey?.id };
  tx.afterCommit(() => tx.log.info(details, 'admin action'));
}

/** Records an operator's action on a user. It shows in the activity lists of both. */
export async function recordDeed(
  tx: Transaction,
  by: Operator,
  user: User,
  type: AdminAction,
  roleOrData: string | EventData = {},
): Promise<void> {
  const data = typeof roleOrData === 'string' ? { role: roleOrData } : roleOrData;
  await recordEvent(causedBy(tx, causeOf(by)), user.id, type, by.visit, data);
  logAdminAction(tx, by, { type, userId: user.id });
}

/**
 * Checks the operator's rank again, and throws if it is too low to change `user`. An API key ranks
 * as an admin, and the command line above everybody.
 */
export async function requireRank(
  tx: Transaction,
  { admin, apiKey }: Operator,
  user?: User,
): Promise<void> {
  const key: Principal | undefined = apiKey && { id: apiKey.id, roles: [ROLE_ADMIN] };
  const principal = admin ? await lockActor(tx, admin) : key;
  if (principal && !adminPolicy(principal, ROLE_ADMIN, user)) throw forbidden();
}

async function transactAs<T>(
  ctx: Context,
  by: Operator,
  work: (tx: Transaction) => Promise<T>,
): Promise<T> {
  // Load the features first, so that a command does not import them while it holds the write lock.
  await ctx.features();
  return transact(causedBy(ctx, causeOf(by)), work);
}

/** Runs `work` in a transaction whose events name the operator, after checking their rank again. */
export const actAs = <T>(
  ctx: Context,
  by: Operator,
  work: (tx: Transaction) => Promise<T>,
): Promise<T> =>
  transactAs(ctx, by, async (tx) => {
    await requireRank(tx, by);
    return work(tx);
  });

/**
 * Like `actAs`, with the user's row locked. If two admins deactivate each other at once, one of
 * them fails.
 */
export const actOn = <T>(
  ctx: Context,
  by: Operator,
  id: string,
  work: (tx: Transaction, user: User) => Promise<T>,
): Promise<T> =>
  transactAs(ctx, by, async (tx) => {
    // Lock both users in the order of their ids, or two such admins would deadlock.
    if (by.admin && by.admin.id < id) await lockUser(tx, by.admin.id);
    const user = await lockUser(tx, id);
    await requireRank(tx, by, user);
    return work(tx, user);
  });
