import { preparedInsert } from '../../db/prepared.ts';
import type { Db, Row } from '../../db/schema.ts';
import type { Instant } from '../../shared/time.ts';

export const insertTrip = preparedInsert('providerTrips');

/** Deletes and returns an unexpired row, so only one caller can ever get it. */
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
