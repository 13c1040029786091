import { type RawBuilder, sql, type Updateable } from 'kysely';
import { meetsRow } from '../../db/changes.ts';
import { type Prepared, prepared, preparedDelete, preparedGet } from '../../db/prepared.ts';
import type { Db, Tables, User } from '../../db/schema.ts';
import { rangeOfKey, suffixedKey } from '../../db/shared-keys.ts';
import type { Transaction } from '../../shared/context.ts';
import { forbidden } from '../../shared/errors.ts';
import {
  emailKeyOf,
  isLikelySameMailbox,
  isSameMailbox,
  keyOf,
  spellingOf,
} from '../../shared/names.ts';

type KeyColumn = 'usernameKey' | 'emailKey';

const selectByKey = (column: KeyColumn): Prepared<[string, string], User> =>
  prepared((db, from: string, to: string) =>
    db
      .selectFrom('users')
      .selectAll()
      .where(column, '>=', from)
      .where(column, '<', to)
      .orderBy(column),
  );
const [selectByUsername, selectByEmail] = [selectByKey('usernameKey'), selectByKey('emailKey')];

/** Of those who share a key, each is found by their own spelling, and the first by any other. */
function pickByEmail<Holder extends { email: string }>(
  holders: Holder[],
  email: string,
): Holder | undefined {
  if (holders.length < 2) return holders[0];
  const readers = holders.filter((holder) => isSameMailbox(holder.email, email));
  const closest = readers.length > 0 ? readers : holders;
  return closest.find((holder) => spellingOf(holder.email) === spellingOf(email)) ?? closest[0];
}

export async function getUserByUsername(db: Db, username: string): Promise<User | undefined> {
  const key = keyOf(username);
  const users = await selectByUsername(db, ...rangeOfKey(key));
  const exact = users.find((user) => spellingOf(user.username) === spellingOf(username));
  // A stored name of only invisible characters has an empty key, and must not answer to a blank.
  return exact ?? (key === '' ? undefined : users[0]);
}

export const getUserByEmail = async (db: Db, email: string): Promise<User | undefined> =>
  pickByEmail(await selectByEmail(db, ...rangeOfKey(emailKeyOf(email))), email);

/** By username or email. An imported username may be shaped like an email, which wins if confirmed. */
export async function getUserByLogin(db: Db, login: string): Promise<User | undefined> {
  const byEmail = keyOf(login).includes('@') ? await getUserByEmail(db, login) : undefined;
  return byEmail?.emailVerified ? byEmail : ((await getUserByUsername(db, login)) ?? byEmail);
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

/**
 * An unconfirmed `ａda@` has the key of `ada@`, whose owner gets none of its mail and so cannot
 * disown it. It therefore does not keep them from their email, and nor does the reverse.
 */
const yieldsTo = (holder: User, email: string): boolean =>
  !holder.emailVerified && !isLikelySameMailbox(holder.email, email);

/** Gives the holder of the bare key a suffix. The unique index then still decides a race for it. */
async function vacateEmailKey(
  db: Db,
  key: string,
  mayShare: (holder: User) => boolean,
): Promise<void> {
  const [holder] = await selectByEmail(db, ...rangeOfKey(key));
  if (holder?.emailKey !== key || !mayShare(holder)) return;
  await db
    .updateTable('users')
    .set({ emailKey: suffixedKey(key, holder.id) })
    .where('id', '=', holder.id)
    .where('emailKey', '=', key)
    .execute();
}

export async function insertUser(db: Db, user: User): Promise<void> {
  await vacateEmailKey(db, user.emailKey, (holder) => yieldsTo(holder, user.email));
  await db
    .insertInto('users')
    .values({ ...user, roles: JSON.stringify(user.roles) })
    .execute();
}

/** A user who shares a key keeps their suffix for as long as their username has that key. */
const keepingSuffix = (id: string, key: string): RawBuilder<string> =>
  sql`case when username_key = ${suffixedKey(key, id)} then username_key else ${key} end`;

export async function updateUser(
  db: Db,
  id: string,
  changes: Updateable<Tables['users']>,
): Promise<void> {
  const { email, emailKey, usernameKey } = changes;
  if (email && emailKey) {
    await vacateEmailKey(db, emailKey, (holder) => holder.id !== id && yieldsTo(holder, email));
  }
  await db
    .updateTable('users')
    .set({ ...changes, usernameKey: usernameKey && keepingSuffix(id, usernameKey) })
    .where('id', '=', id)
    .execute();
}

/** For a user who has a right to this email, even if another user has a different spelling of it. */
export function shareEmailKey(db: Db, id: string, email: string): Promise<void> {
  const differs = (other: string): boolean =>
    spellingOf(other) !== spellingOf(email) || !isSameMailbox(other, email);
  return vacateEmailKey(
    db,
    emailKeyOf(email),
    (holder) => holder.id !== id && differs(holder.email),
  );
}

export const deleteUser = preparedDelete('users');

/** An address that a user moved away from stays theirs for as long as they can undo the move. */
export async function getEmailHolder(
  db: Db,
  email: string,
  now: number,
): Promise<string | undefined> {
  const key = emailKeyOf(email);
  const users = await selectByEmail(db, ...rangeOfKey(key));
  const owners = users.filter((user) => !yieldsTo(user, email));
  const formerOwners = await db
    .selectFrom('links')
    .select(['userId as id', 'email'])
    .where('emailKey', '=', key)
    .where('purpose', '=', 'undo_email_change')
    .where('expiresAt', '>', now)
    .execute();
  return pickByEmail([...owners, ...formerOwners], email)?.id;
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
