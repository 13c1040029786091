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

/**
 * Chooses among users whose emails share a key: the one with this spelling, or else the first with
 * the same mailbox, or else the first.
 */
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
  // A stored name of only invisible characters has an empty key. A blank input must not match it.
  return exact ?? (key === '' ? undefined : users[0]);
}

export const getUserByEmail = async (db: Db, email: string): Promise<User | undefined> =>
  pickByEmail(await selectByEmail(db, ...rangeOfKey(emailKeyOf(email))), email);

/**
 * Finds a user by username or email. If one user's imported username equals another's email, the
 * email wins if it is confirmed.
 */
export async function getUserByLogin(db: Db, login: string): Promise<User | undefined> {
  const byEmail = keyOf(login).includes('@') ? await getUserByEmail(db, login) : undefined;
  return byEmail?.emailVerified ? byEmail : ((await getUserByUsername(db, login)) ?? byEmail);
}

export const getUser = preparedGet('users');

const selectForUpdate = prepared((db, id: string) =>
  db.selectFrom('users').selectAll().where('id', '=', id).forUpdate(),
);

/** Locks the user's row until the transaction ends, and reads it again. */
export async function lockUser(tx: Transaction, id: string): Promise<User> {
  const [user] = await selectForUpdate(tx.db, id);
  if (!user) throw forbidden();
  return user;
}

/**
 * True if `holder` must let somebody else register `email`, although both have the same key. An
 * unconfirmed `ａda@` must not block `ada@`, or the reverse: the other mailbox gets none of its
 * mail, so its owner could never use "This was not me".
 */
const yieldsTo = (holder: User, email: string): boolean =>
  !holder.emailVerified && !isLikelySameMailbox(holder.email, email);

/**
 * Frees an email key by adding a suffix to its current holder's (see `db/shared-keys.ts`). If two
 * requests then race for the key, the unique index still lets only one have it.
 */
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

/**
 * Frees the key of `email` for user `id`, if another user holds it with a different spelling. It is
 * for a user who has a right to that email, such as after an undo.
 */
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

/**
 * Returns the id of the user who has this email. A former email stays reserved for its user for as
 * long as they can undo the change.
 */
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

/** Returns false, and changes nothing, if the hash has changed since `user` was read. */
export const replacePasswordHash = (db: Db, user: User, passwordHash: string): Promise<boolean> =>
  meetsRow(
    db
      .updateTable('users')
      .set({ passwordHash })
      .where('id', '=', user.id)
      .where('passwordHash', '=', user.passwordHash),
  );
