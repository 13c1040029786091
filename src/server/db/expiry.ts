import type { Db, Tables } from './schema.ts';
import type { Instant } from '../shared/time.ts';

export type Expiring = {
  [Table in keyof Tables]: Tables[Table] extends { expiresAt: Instant } ? Table : never;
}[keyof Tables];

export async function deleteExpired(db: Db, table: Expiring, now: Instant): Promise<void> {
  await db.deleteFrom(table).where('expiresAt', '<=', now).execute();
}
