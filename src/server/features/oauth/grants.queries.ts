import { sql } from 'kysely';
import { meetsRow } from '../../db/changes.ts';
import { preparedDelete } from '../../db/prepared.ts';
import type { Db, Row, Select } from '../../db/schema.ts';
import type { Instant } from '../../shared/time.ts';

export type GrantRow = Row<'oauthGrants'>;

/** An expired session keeps its row, and so its grants, until it is pruned. */
const liveGrants = (db: Db, now: Instant): Select<'oauthGrants'> =>
  db
    .selectFrom('oauthGrants')
    .selectAll()
    .where('expiresAt', '>', now)
    .where(({ not, exists, selectFrom }) =>
      not(
        exists(
          selectFrom('sessions')
            .select('sessions.id')
            .whereRef('sessions.id', '=', 'oauthGrants.sessionId')
            .where('sessions.expiresAt', '<=', now),
        ),
      ),
    );

export const getGrant = (db: Db, id: string, now: Instant): Promise<GrantRow | undefined> =>
  liveGrants(db, now).where('id', '=', id).executeTakeFirst();

export const listGrants = (db: Db, userId: string, now: Instant): Promise<GrantRow[]> =>
  liveGrants(db, now).where('userId', '=', userId).orderBy('createdAt').execute();

export async function insertGrant(db: Db, grant: GrantRow): Promise<void> {
  const lists = {
    scopes: JSON.stringify(grant.scopes),
    resources: JSON.stringify(grant.resources),
  };
  await db
    .insertInto('oauthGrants')
    .values({ ...grant, ...lists })
    .execute();
}

export async function updateScopes(db: Db, id: string, scopes: string[]): Promise<void> {
  await db
    .updateTable('oauthGrants')
    .set({ scopes: JSON.stringify(scopes) })
    .where('id', '=', id)
    .execute();
}

/** Locks the grant, and keeps it at least until `expiresAt`. Returns false if it was revoked. */
export const useGrant = (db: Db, id: string, now: Instant, expiresAt: Instant): Promise<boolean> =>
  meetsRow(
    db
      .updateTable('oauthGrants')
      .set({
        lastUsedAt: now,
        expiresAt: sql`case when expires_at > ${expiresAt} then expires_at else ${expiresAt} end`,
      })
      .where('id', '=', id),
  );

/** Deletes one grant if the user has `max` for the client: the idlest, and an offline one last. */
export async function evictGrant(
  db: Db,
  { userId, clientId }: Pick<GrantRow, 'userId' | 'clientId'>,
  max: number,
): Promise<void> {
  const idlest = await db
    .selectFrom('oauthGrants')
    .select('id')
    .where('userId', '=', userId)
    .where('clientId', '=', clientId)
    .orderBy(sql`(session_id is null)`, 'desc')
    .orderBy('lastUsedAt', 'desc')
    .limit(1)
    .offset(max - 1)
    .executeTakeFirst();
  if (idlest) await deleteGrant(db, idlest.id);
}

export const deleteGrant = preparedDelete('oauthGrants');

export const deleteGrantsFor = (db: Db, userId: string, clientId: string): Promise<boolean> =>
  meetsRow(
    db.deleteFrom('oauthGrants').where('userId', '=', userId).where('clientId', '=', clientId),
  );

export async function deleteOfflineGrants(db: Db, userId: string): Promise<void> {
  await db
    .deleteFrom('oauthGrants')
    .where('userId', '=', userId)
    .where('sessionId', 'is', null)
    .execute();
}

/** Hands one session's grants and logins to another. */
export async function moveToSession(db: Db, oldId: string, sessionId: string): Promise<void> {
  for (const table of ['oauthGrants', 'oauthLogins'] as const) {
    await db.updateTable(table).set({ sessionId }).where('sessionId', '=', oldId).execute();
  }
}

/** Does to a session's grants and logins what the session's end would do. */
export async function detachFromSession(db: Db, id: string): Promise<void> {
  await db.deleteFrom('oauthGrants').where('sessionId', '=', id).execute();
  await db
    .updateTable('oauthLogins')
    .set({ sessionId: null })
    .where('sessionId', '=', id)
    .execute();
}
