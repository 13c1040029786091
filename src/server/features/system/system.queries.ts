import type { Db } from '../../db/schema.ts';

export async function pingDatabase(db: Db): Promise<void> {
  await db.selectFrom('migrations').select('name').limit(1).execute();
}
