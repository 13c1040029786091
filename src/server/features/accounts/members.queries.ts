import type { Role } from '../../../contract/accounts.ts';
import { prepared } from '../../db/prepared.ts';
import type { Db } from '../../db/schema.ts';
import type { Transaction } from '../../shared/context.ts';
import type { Instant } from '../../shared/time.ts';

/** A user's place in an account. */
export interface Membership {
  id: string;
  role: Role;
}

export const listMemberships = prepared((db, accountId: string) =>
  db.selectFrom('memberships').select(['userId as id', 'role']).where('accountId', '=', accountId),
);

/** Adds newcomers, and changes the role of those who are there. */
export async function putMemberships(
  db: Db,
  accountId: string,
  members: Membership[],
  createdAt: Instant,
): Promise<void> {
  if (members.length === 0) return;
  await db
    .insertInto('memberships')
    .values(members.map(({ id, role }) => ({ accountId, userId: id, role, createdAt })))
    .onConflict((conflict) =>
      conflict
        .columns(['accountId', 'userId'])
        .doUpdateSet((row) => ({ role: row.ref('excluded.role') })),
    )
    .execute();
}

export async function deleteMemberships(
  db: Db,
  accountId: string,
  userIds: string[],
): Promise<void> {
  if (userIds.length === 0) return;
  await db
    .deleteFrom('memberships')
    .where('accountId', '=', accountId)
    .where('userId', 'in', userIds)
    .execute();
}

/** Gives those of the users who exist. Locking them in one order keeps two writes from deadlock. */
export async function lockUsers({ db }: Transaction, ids: string[]): Promise<Set<string>> {
  const users = db.selectFrom('users').select('id').where('id', 'in', ids).orderBy('id');
  return new Set((await users.forUpdate().execute()).map(({ id }) => id));
}

/** Everybody who shares an account with the user. */
export async function listColleagues(db: Db, userId: string): Promise<Set<string>> {
  const rows = await db
    .selectFrom('memberships as own')
    .innerJoin('memberships as other', 'other.accountId', 'own.accountId')
    .select('other.userId')
    .distinct()
    .where('own.userId', '=', userId)
    .execute();
  return new Set(rows.map((row) => row.userId));
}

/** @public @deprecated Earlier names, which forks may use. */
export {
  type Membership as Seat,
  listMemberships as listSeats,
  putMemberships as putSeats,
  deleteMemberships as deleteSeats,
};
