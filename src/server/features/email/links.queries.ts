import { meetsRow } from '../../db/changes.ts';
import { preparedInsert } from '../../db/prepared.ts';
import type { Db, Optional, Row } from '../../db/schema.ts';
import type { Instant } from '../../shared/time.ts';

export type Link = Row<'links'>;
export type Purpose = Link['purpose'];

const insertRow = preparedInsert('links');

export const insertLink = (db: Db, link: Optional<Link, 'mailboxToldSince'>): Promise<void> =>
  insertRow(db, { mailboxToldSince: 0, ...link });

export const getLink = (
  db: Db,
  purpose: Purpose,
  secretHash: string,
  now: Instant,
): Promise<Link | undefined> =>
  db
    .selectFrom('links')
    .selectAll()
    .where('secretHash', '=', secretHash)
    .where('purpose', '=', purpose)
    .where('expiresAt', '>', now)
    .executeTakeFirst();

/** Says whether the link was still there. */
export const deleteLink = (db: Db, id: string): Promise<boolean> =>
  meetsRow(db.deleteFrom('links').where('id', '=', id));

export async function deleteLinksOf(
  db: Db,
  userId: string,
  purposes: Purpose[],
  { since = 0 } = {},
): Promise<void> {
  await db
    .deleteFrom('links')
    .where('userId', '=', userId)
    .where('purpose', 'in', purposes)
    .where('createdAt', '>=', since)
    .execute();
}

export const listLiveLinks = (
  db: Db,
  userId: string,
  purpose: Purpose,
  now: Instant,
): Promise<Link[]> =>
  db
    .selectFrom('links')
    .selectAll()
    .where('userId', '=', userId)
    .where('purpose', '=', purpose)
    .where('expiresAt', '>', now)
    .orderBy('expiresAt')
    .execute();

/** Until when a change of the user's email can be undone, if one can. */
export const lastUndoExpiry = async (
  db: Db,
  userId: string,
  now: Instant,
): Promise<Instant | undefined> =>
  (await listLiveLinks(db, userId, 'undo_email_change', now)).at(-1)?.expiresAt;
