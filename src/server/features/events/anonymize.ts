import { sql } from 'kysely';
import type { Db, User } from '../../db/schema.ts';
import { emailKeyOf } from '../../shared/names.ts';
import type { Instant } from '../../shared/time.ts';

const NO_NAMES = { detail: null, personalData: null, emailKey: null };

async function eraseAsSubject(db: Db, { id }: User): Promise<void> {
  const events = db.updateTable('events').set(NO_NAMES);
  await events.where('subjectId', '=', id).execute();
  await events
    .set({ userId: null, subjectId: id })
    // The IP address and browser are the actor's, so those of an admin or an API key stay.
    .set('address', sql`case when actor_id is null then '' else address end`)
    .set('userAgent', sql`case when actor_id is null then '' else user_agent end`)
    .where('userId', '=', id)
    .execute();
}

async function eraseAsActor(db: Db, { id }: User): Promise<void> {
  // An account, a file or an invitation that they handled may be named after them.
  const handled = db
    .selectFrom('events')
    .select('subjectId')
    .where('actorId', '=', id)
    .where('subjectType', '!=', 'user');
  await db.updateTable('events').set(NO_NAMES).where('subjectId', 'in', handled).execute();
  await db
    .updateTable('events')
    .set({ address: '', userAgent: '', detail: null })
    .where('actorId', '=', id)
    .execute();
}

/**
 * Erases a user's names, emails, IP addresses and browsers from the stream, and keeps the events
 * with the user's id. Call it just before deleting the user, or their activity is deleted too.
 * Accounts that were deleted since `deletionBegan` went with the user, and lose their names as well.
 */
export async function anonymizeEvents(db: Db, user: User, deletionBegan: Instant): Promise<void> {
  await eraseAsSubject(db, user);
  await eraseAsActor(db, user);
  const events = db.updateTable('events').set(NO_NAMES);
  await events.where('emailKey', '=', emailKeyOf(user.email)).execute();
  await events
    .where('topic', '=', 'account.deleted')
    .where('createdAt', '>=', deletionBegan)
    .execute();
}
