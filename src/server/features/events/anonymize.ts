import { sql } from 'kysely';
import type { AuditEventType } from '../../../contract/event-types.ts';
import type { Db, User } from '../../db/schema.ts';
import { emailKeyOf } from '../../shared/names.ts';

const NO_NAMES = { detail: null, personalData: null, emailKey: null };

/** By these a user gives something a name, or their email. */
const NAMINGS: AuditEventType[] = ['account.created', 'file.created', 'invitation.accepted'];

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

/** The names of other people's things stay, or leaving would wipe the record of a misuse. */
async function eraseAsActor(db: Db, { id }: User): Promise<void> {
  const own = db
    .selectFrom('events')
    .select('subjectId')
    .where('actorId', '=', id)
    .where('topic', 'in', NAMINGS);
  const events = db.updateTable('events').set(NO_NAMES);
  await events.where('subjectId', 'in', own).execute();
  // An event about a member has the name of the account.
  await events.where('accountId', 'in', own).where('subjectType', '=', 'user').execute();
  await db
    .updateTable('events')
    .set({ address: '', userAgent: '', detail: null })
    .where('actorId', '=', id)
    .execute();
}

/**
 * Erases a user's names, emails, IP addresses and browsers from the stream, and keeps the events
 * with the user's id. Call it just before deleting the user, or their activity is deleted too.
 */
export async function anonymizeEvents(db: Db, user: User): Promise<void> {
  await eraseAsSubject(db, user);
  await eraseAsActor(db, user);
  await db
    .updateTable('events')
    .set(NO_NAMES)
    .where('emailKey', '=', emailKeyOf(user.email))
    .execute();
}

/** For an account that is deleted together with its only member. */
export async function anonymizeAccountEvents(db: Db, accountId: string): Promise<void> {
  await db.updateTable('events').set(NO_NAMES).where('accountId', '=', accountId).execute();
}
