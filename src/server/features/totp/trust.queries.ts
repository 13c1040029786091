import type { Db, Row, Select } from '../../db/schema.ts';
import type { Instant } from '../../shared/time.ts';

export type TrustedDeviceRow = Row<'trustedDevices'>;

const devicesOf = (db: Db, userId: string, now: Instant): Select<'trustedDevices'> =>
  db
    .selectFrom('trustedDevices')
    .selectAll()
    .where('userId', '=', userId)
    .where('expiresAt', '>', now);

export const listTrustedDevices = (
  db: Db,
  userId: string,
  now: Instant,
): Promise<TrustedDeviceRow[]> =>
  devicesOf(db, userId, now).orderBy('createdAt', 'desc').orderBy('id', 'desc').execute();
