import type { AccountChanges, NewAccount } from '../../../contract/accounts.ts';
import { type Context, type Transaction, transact } from '../../shared/context.ts';
import { forbidden } from '../../shared/errors.ts';
import { assertValid, lineProblems } from '../../shared/form-errors.ts';
import type { Actor } from '../../shared/http/api.ts';
import { lockActor } from '../auth/authenticate.ts';
import { lockPermitted } from './access.ts';
import { listAccountHooks } from './account-hooks.ts';
import { emitAccountEvent } from './accounts.events.ts';
import {
  type AccountRow,
  deleteAccount,
  getAccount,
  insertAccount,
  renameAccount,
} from './accounts.queries.ts';
import { requireMatch } from './accounts.views.ts';
import { candidatePolicies } from './accounts.voters.ts';
import { listActiveIds, listColleagues, lockUsers, type Membership } from './members.queries.ts';
import { replaceMembers } from './membership.ts';

/** Which account a write is for, and the `If-Match` that it came with. */
interface Target {
  id: string;
  ifMatch?: string;
}

const NAME_MAX_LENGTH = 255;
const NO_USERS = 'This Account needs to be associated with at least one User ID';

function validate({ name, users }: AccountChanges): { name?: string; userIds?: string[] } {
  assertValid({
    name: name === undefined ? [] : lineProblems(name.trim(), NAME_MAX_LENGTH),
    users: users?.length === 0 ? [NO_USERS] : [],
  });
  return { name: name?.trim(), userIds: users && [...new Set(users.map(({ id }) => id))] };
}

/** Sets the membership, if the caller may add each of the users. */
async function setUsers(
  tx: Transaction,
  actor: Actor,
  account: AccountRow,
  userIds: string[],
): Promise<void> {
  const roles = new Map(account.members.map(({ id, role }) => [id, role]));
  const newcomers = userIds.filter((id) => !roles.has(id));
  const active = await listActiveIds(tx.db, newcomers);
  const colleagues = await listColleagues(tx.db, actor.id, 'manager');
  const policy = candidatePolicies[tx.config.accountMembers];
  const mayAdd = (id: string): boolean =>
    policy(actor, 'add', { id, exists: active.has(id), isColleague: colleagues.has(id) });
  if (!newcomers.every(mayAdd)) throw forbidden();

  const members = userIds.map((id): Membership => ({
    id,
    role: roles.get(id) ?? 'manager',
    addedBy: id === actor.id ? null : actor.id,
  }));
  await replaceMembers(tx, account, members);
}

export async function requireAccount({ db }: Context, id: string): Promise<AccountRow> {
  const account = await getAccount(db, id);
  if (!account) throw forbidden();
  return account;
}

export function createAccount(ctx: Context, actor: Actor, input: NewAccount): Promise<AccountRow> {
  const { name = '', userIds = [actor.id] } = validate(input);
  return transact(ctx, async (tx) => {
    await lockUsers(tx, [actor.id, ...userIds]);
    await lockActor(tx, actor);
    const account = { id: tx.ids.next(), name, createdAt: tx.clock.now() };
    await insertAccount(tx.db, account);
    await emitAccountEvent(tx, 'account.created', account);
    await setUsers(tx, actor, { ...account, members: [] }, userIds);
    return requireAccount(tx, account.id);
  });
}

/** Serves both PUT and PATCH. A field that `changes` leaves out keeps its value. */
export function updateAccount(
  ctx: Context,
  actor: Actor,
  target: Target,
  changes: AccountChanges,
): Promise<void> {
  const { name, userIds } = validate(changes);
  return transact(ctx, async (tx) => {
    await lockUsers(tx, [actor.id, ...(userIds ?? [])]);
    const account = await lockPermitted(tx, actor, 'manage', target);
    requireMatch(account, target.ifMatch);
    if (name && name !== account.name) {
      await renameAccount(tx.db, { id: account.id, name });
      await emitAccountEvent(tx, 'account.updated', { id: account.id, name });
    }
    if (userIds) await setUsers(tx, actor, { ...account, name: name ?? account.name }, userIds);
  });
}

/** Deletes an account with its memberships, invitations and files. The account must be locked. */
export async function dissolve(tx: Transaction, account: AccountRow): Promise<void> {
  for (const { release } of await listAccountHooks(tx)) await release?.(tx, account.id);
  await deleteAccount(tx.db, account.id);
  await emitAccountEvent(tx, 'account.deleted', account);
}

export const closeAccount = (ctx: Context, actor: Actor, target: Target): Promise<void> =>
  transact(ctx, async (tx) => {
    const account = await lockPermitted(tx, actor, 'manage', target);
    requireMatch(account, target.ifMatch);
    await dissolve(tx, account);
  });

/** @public @deprecated Earlier names, which forks may use. */
export { requireAccount as requireTeam };
