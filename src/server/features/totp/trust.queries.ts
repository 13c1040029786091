import { preparedGet, preparedInsert } from '../../db/prepared.ts';
import type { Db, Row } from '../../db/schema.ts';
import type { Instant } from '../../shared/time.ts';

export type TrustedDeviceRow = Row<'trustedDevices'>;

export const listTrustedDevices = (
  db: Db,
  userId: string,
  now: Instant,
): Promise<TrustedDeviceRow[]> =>
  db
    .selectFrom('trustedDevices')
    .selectAll()
    .where('userId', '=', userId)
    .where('expiresAt', '>', now)
    .orderBy('createdAt', 'desc')
    .orderBy('id', 'desc')
    .execute();

export const getTrustedDevice = preparedGet('trustedDevices');

export const insertTrustedDevice = preparedInsert('trustedDevices');

export const deleteTrustedDevice = (db: Db, id: string): Promise<TrustedDeviceRow | undefined> =>
  db.deleteFrom('trustedDevices').where('id', '=', id).returningAll().executeTakeFirst();

export async function deleteTrustedDevicesOf(db: Db, userId: string): Promise<void> {
  await db.deleteFrom('trustedDevices').where('userId', '=', userId).execute();
}
