import type { Db, Row } from '../../db/schema.ts';

export type SetupLinkRow = Row<'setupLinks'>;

export const hasRows = async (db: Db, table: 'users' | 'setupLinks'): Promise<boolean> =>
  (await db.selectFrom(table).selectAll().limit(1).execute()).length > 0;

export const getSetupLink = (db: Db, secretHash: string): Promise<SetupLinkRow | undefined> =>
  db.selectFrom('setupLinks').selectAll().where('secretHash', '=', secretHash).executeTakeFirst();

export async function insertSetupLink(db: Db, link: SetupLinkRow): Promise<void> {
  await db.insertInto('setupLinks').values(link).execute();
}

export async function deleteSetupLinks(db: Db): Promise<void> {
  await db.deleteFrom('setupLinks').execute();
}
