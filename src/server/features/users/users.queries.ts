import type { Updateable } from 'kysely';
import { meetsRow } from '../../db/changes.ts';
import { prepared, preparedDelete, preparedGet } from '../../db/prepared.ts';
import type { Db, Tables, User } from '../../db/schema.ts';
import type { Transaction } from '../../shared/context.ts';
import { forbidden } from '../../shared/errors.ts';
import { keyOf } from '../../shared/names.ts';

const selectByUsername = prepared((db, key: string) =>
  db.selectFrom('users').selectAll().where('usernameKey', '=', key),
);
const selectByEmail = prepared((db, key: string) =>
  db.selectFrom('users').selectAll().where('emailKey', '=', key),
);

export const getUserByUsername = async (db: Db, username: string): Promise<User | undefined> =>
  (await selectByUsername(db, keyOf(username)))[0];

export const getUserByEmail = async (db: Db, email: string): Promise<User | undefined> =>
  (await selectByEmail(db, keyOf(email)))[0];

/** By username or email. An imported username may be shaped like an email, which then wins. */
export async function getUserByLogin(db: Db, login: string): Promise<User | undefined> {
  const byEmail = keyOf(login).includes('@') ? await getUserByEmail(db, login) : undefined;
  return byEmail ?? getUserByUsername(db, login);
}

export const getUser = preparedGet('users');

const selectForUpdate = prepared((db, id: string) =>
  db.selectFrom('users').selectAll().where('id', '=', id).forUpdate(),
);

/** Reads the user afresh, and makes other changes to them wait until the transaction ends. */
export async function lockUser(tx: Transaction, id: string): Promise<User> {
  const [user] = await selectForUpdate(tx.db, id);
  if (!user) throw forbidden();
  return user;
}

export async function insertUser(db: Db, user: User): Promise<void> {
  await db
    .insertInto('users')
    .values({ ...user, roles: JSON.stringify(user.roles) })
    .execute();
}

export async function updateUser(
  db: Db,
  id: string,
  changes: Updateable<Tables['users']>,
): Promise<void> {
  await db.updateTable('users').set(changes).where('id', '=', id).execute();
}

export const deleteUser = preparedDelete('users');

/** An address that a user moved away from stays theirs for as long as they can undo the move. */
export async function getEmailHolder(
  db: Db,
  email: string,
  now: number,
): Promise<string | undefined> {
  const owner = await getUserByEmail(db, email);
  if (owner) return owner.id;
  const undo = await db
    .selectFrom('links')
    .select('userId')
    .where('emailKey', '=', keyOf(email))
    .where('purpose', '=', 'undo_email_change')
    .where('expiresAt', '>', now)
    .executeTakeFirst();
  return undo?.userId;
}

/** Does nothing, and says so, if the hash is no longer the one that `user` was read with. */
export const replacePasswordHash = (db: Db, user: User, passwordHash: string): Promise<boolean> =>
  meetsRow(
    db
      .updateTable('users')
      .set({ passwordHash })
      .where('id', '=', user.id)
      .where('passwordHash', '=', user.passwordHash),
  );
