import type { PageQuery } from '../../../contract/common.ts';
import { type Page, readPage } from '../../db/paging.ts';
import type { Db, Row, Select } from '../../db/schema.ts';
import { bareKey, rangeOfKey } from '../../db/shared-keys.ts';
import type { Context } from '../../shared/context.ts';
import { emailKeyOf, isSameMailbox } from '../../shared/names.ts';

export type InvitationRow = Row<'invitations'>;

const INVITED_KEY = bareKey('invitations', 'emailKey');

/** Every read starts here, so the invitation of a deactivated sender is never found. */
const live = ({ db, clock }: Context): Select<'invitations'> =>
  db
    .selectFrom('invitations')
    .selectAll()
    .where('expiresAt', '>', clock.now())
    .where(({ selectFrom }) =>
      selectFrom('users').select('enabled').whereRef('users.id', '=', 'invitations.senderId'),
    );

const pending = (ctx: Context): Select<'invitations'> => live(ctx).where('redeemed', '=', false);

export const getInvitationBySecret = (
  ctx: Context,
  secretHash: string,
): Promise<InvitationRow | undefined> =>
  live(ctx).where('secretHash', '=', secretHash).executeTakeFirst();

export const getPending = (
  ctx: Context,
  accountId: string,
  id: string,
): Promise<InvitationRow | undefined> =>
  pending(ctx).where('accountId', '=', accountId).where('id', '=', id).executeTakeFirst();

export const pagePending = (
  ctx: Context,
  accountId: string,
  page: PageQuery,
): Promise<Page<InvitationRow>> =>
  readPage(pending(ctx).where('accountId', '=', accountId), 'invitations', 'oldest', page);

/** Counts an account's pending invitations, except the one to `emailKey`. */
export async function countOtherPending(
  ctx: Context,
  accountId: string,
  emailKey: string,
): Promise<number> {
  const { count } = await pending(ctx)
    .clearSelect()
    .select(({ fn }) => fn.countAll().as('count'))
    .where('accountId', '=', accountId)
    .where('emailKey', '!=', emailKey)
    .executeTakeFirstOrThrow();
  return Number(count);
}

export const listPendingBy = (
  ctx: Context,
  column: 'senderId' | 'emailKey',
  value: string,
): Promise<InvitationRow[]> =>
  pending(ctx).where(column, '=', value).orderBy('createdAt').orderBy('id').execute();

/** Leaves out invitations to a different mailbox that merely has the same key. */
async function listTo(query: Select<'invitations'>, email: string): Promise<InvitationRow[]> {
  const [from, to] = rangeOfKey(emailKeyOf(email));
  const rows = await query.where('emailKey', '>=', from).where('emailKey', '<', to).execute();
  return rows.filter((row) => isSameMailbox(row.email, email));
}

export const listPendingTo = (ctx: Context, email: string): Promise<InvitationRow[]> =>
  listTo(pending(ctx).orderBy('createdAt').orderBy('id'), email);

export async function deleteAllInvitationsTo(db: Db, email: string): Promise<InvitationRow[]> {
  const rows = await listTo(db.selectFrom('invitations').selectAll(), email);
  for (const { id } of rows) await deleteInvitationsBy(db, 'id', id);
  return rows;
}

/** An email has at most one invitation to each account, so this replaces any earlier one. */
export async function putInvitation(db: Db, invitation: InvitationRow): Promise<void> {
  await db
    .insertInto('invitations')
    .values(invitation)
    .onConflict((conflict) => conflict.columns(['accountId', 'emailKey']).doUpdateSet(invitation))
    .execute();
}

export function deleteInvitationsBy(
  db: Db,
  column: 'id' | 'emailKey' | 'senderId',
  value: string,
): Promise<InvitationRow[]> {
  return db.deleteFrom('invitations').where(column, '=', value).returningAll().execute();
}

export async function deleteInvitationsTo(
  db: Db,
  accountId: string,
  emailKeys: string[],
): Promise<InvitationRow[]> {
  if (emailKeys.length === 0) return [];
  return db
    .deleteFrom('invitations')
    .where('accountId', '=', accountId)
    .where(INVITED_KEY, 'in', emailKeys)
    .returningAll()
    .execute();
}

/**
 * An invitation lapses when its sender stops being a manager, or when its addressee joins another
 * way. Otherwise somebody who is removed could come back with a link that they had kept.
 */
export function deleteLapsedInvitations(db: Db, accountId: string): Promise<InvitationRow[]> {
  const members = db
    .selectFrom('memberships')
    .innerJoin('users', 'users.id', 'memberships.userId')
    .where('memberships.accountId', '=', accountId);
  // A member who merely typed an email must not void the invitation of its real owner.
  const confirmedKeys = members
    .where('emailVerified', '=', true)
    .select(bareKey('users', 'emailKey').as('key'));
  return db
    .deleteFrom('invitations')
    .where('accountId', '=', accountId)
    .where((is) =>
      is.or([
        is('senderId', 'not in', members.select('users.id').where('role', '=', 'manager')),
        is(INVITED_KEY, 'in', confirmedKeys).and('redeemed', '=', false),
      ]),
    )
    .returningAll()
    .execute();
}
