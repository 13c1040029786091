import type { PageQuery } from '../../../../contract/common.ts';
import { type Page, readPage } from '../../../db/paging.ts';
import { preparedGet } from '../../../db/prepared.ts';
import type { Db, Row, Select } from '../../../db/schema.ts';
import type { Transaction } from '../../../shared/context.ts';
import type { ClientSettings } from './client.ts';

export type ClientRow = Row<'oauthClients'>;

export const getClientRow = preparedGet('oauthClients');

export const lockClientRow = ({ db }: Transaction, id: string): Promise<ClientRow | undefined> =>
  db.selectFrom('oauthClients').selectAll().where('id', '=', id).forUpdate().executeTakeFirst();

const clientRows = (db: Db, selfRegistered: boolean): Select<'oauthClients'> =>
  db.selectFrom('oauthClients').selectAll().where('selfRegistered', '=', selfRegistered);

export const listOperatorRows = (db: Db): Promise<ClientRow[]> =>
  clientRows(db, false).orderBy('createdAt').orderBy('id').execute();

export const pageOperatorRows = (db: Db, page: PageQuery): Promise<Page<ClientRow>> =>
  readPage(clientRows(db, false), 'oauthClients', 'oldest', page);

export const pageSelfRegisteredRows = (db: Db, page: PageQuery): Promise<Page<ClientRow>> =>
  readPage(clientRows(db, true), 'oauthClients', 'newest', page);

type ListColumn = 'redirectUris' | 'postLogoutRedirectUris' | 'grantTypes' | 'scopes' | 'resources';

const listsAsJson = (settings: ClientSettings): Record<ListColumn, string> => ({
  redirectUris: JSON.stringify(settings.redirectUris),
  postLogoutRedirectUris: JSON.stringify(settings.postLogoutRedirectUris),
  grantTypes: JSON.stringify(settings.grantTypes),
  scopes: JSON.stringify(settings.scopes),
  resources: JSON.stringify(settings.resources),
});

export async function insertClient(db: Db, client: ClientRow): Promise<void> {
  await db
    .insertInto('oauthClients')
    .values({ ...client, ...listsAsJson(client) })
    .execute();
}

export async function updateSettings(db: Db, id: string, settings: ClientSettings): Promise<void> {
  await db
    .updateTable('oauthClients')
    .set({ ...settings, ...listsAsJson(settings) })
    .where('id', '=', id)
    .execute();
}

export async function updateSecretHash(db: Db, id: string, secretHash: string): Promise<void> {
  await db.updateTable('oauthClients').set({ secretHash }).where('id', '=', id).execute();
}

/** These are the client's own access tokens, and its requests that still wait for a user. */
export async function deleteTokensWithoutGrant(db: Db, clientId: string): Promise<void> {
  await db
    .deleteFrom('oauthTokens')
    .where('grantId', 'is', null)
    .where('clientId', '=', clientId)
    .execute();
}

/** Deletes the client with its logins, grants and tokens. A grant's tokens go by cascade. */
export async function deleteClient({ db }: Transaction, id: string): Promise<void> {
  await db.deleteFrom('oauthGrants').where('clientId', '=', id).execute();
  await deleteTokensWithoutGrant(db, id);
  await db.deleteFrom('oauthLogins').where('clientId', '=', id).execute();
  await db.deleteFrom('oauthClients').where('id', '=', id).execute();
}
