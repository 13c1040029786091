import { preparedInsert } from '../../db/prepared.ts';
import type { Db, Row } from '../../db/schema.ts';
import type { Instant } from '../../shared/time.ts';

export const insertTrip = preparedInsert('providerTrips');

/** Only one caller ever gets it. */
export const takeTrip = (
  db: Db,
  id: string,
  now: Instant,
): Promise<Row<'providerTrips'> | undefined> =>
  db
    .deleteFrom('providerTrips')
    .where('id', '=', id)
    .where('expiresAt', '>', now)
    .returningAll()
    .executeTakeFirst();
