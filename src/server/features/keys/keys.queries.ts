import { preparedDelete } from '../../db/prepared.ts';
import type { Db } from '../../db/schema.ts';
import type { Instant } from '../../shared/time.ts';

/** After `instant`, none of today's keys signs. */
export async function retireKeys(db: Db, instant: Instant): Promise<void> {
  await db
    .updateTable('signingKeys')
    .set({ retiredAt: instant })
    .where((key) => key.or([key('retiredAt', 'is', null), key('retiredAt', '>', instant)]))
    .execute();
}

export const deleteKey = preparedDelete('signingKeys');
