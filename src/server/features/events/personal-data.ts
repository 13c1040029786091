import { sql } from 'kysely';
import type { EventData } from '../../../contract/events.ts';
import type { Row, User } from '../../db/schema.ts';
import type { Transaction } from '../../shared/context.ts';
import { emailKeyOf } from '../../shared/names.ts';

type Columns = Pick<Row<'events'>, 'data' | 'personalData'>;

/** The keys that stay when a user is deleted. Any other, such as a fork's, counts as personal. */
const IMPERSONAL = new Set<string>([
  'role',
  'method',
  'provider',
  'reason',
  'userId',
  'accountId',
  'clientId',
  'clientName',
  'keyName',
  'readOnly',
  'count',
] satisfies (keyof EventData)[]);

export function splitData(data: EventData): Columns {
  const entries = Object.entries<unknown>(data).filter(([, value]) => value !== undefined);
  const personal = entries.filter(([key]) => !IMPERSONAL.has(key));
  return {
    data: JSON.stringify(Object.fromEntries(entries.filter(([key]) => IMPERSONAL.has(key)))),
    personalData: personal.length > 0 ? JSON.stringify(Object.fromEntries(personal)) : null,
  };
}

export const dataOf = ({ data, personalData }: Columns): EventData => ({
  ...(JSON.parse(data ?? '{}') as EventData),
  ...(JSON.parse(personalData ?? '{}') as EventData),
});

/**
 * Erases a user's names, emails, IP addresses and browsers from the stream, and keeps the events
 * with the user's id. Call it just before deleting the user, or their activity is deleted too.
 */
export async function anonymizeEvents({ db }: Transaction, user: User): Promise<void> {
  const events = db.updateTable('events');
  const noVisit = { address: '', userAgent: '' };
  await events
    .set({ userId: null, subjectId: user.id, detail: null, personalData: null })
    // The IP address and browser are the actor's, so those of an admin or an API key stay.
    .set('address', sql`case when actor_id is null then '' else address end`)
    .set('userAgent', sql`case when actor_id is null then '' else user_agent end`)
    .set('subjectType', 'user')
    .where('userId', '=', user.id)
    .execute();
  await events.set({ detail: null, personalData: null }).where('subjectId', '=', user.id).execute();
  await events
    .set({ ...noVisit, detail: null })
    // What they named, such as a file, may name them. Another user's new email is not theirs.
    .set(
      'personalData',
      sql`case when subject_type = 'user' and topic like 'user.%' then personal_data end`,
    )
    .where('actorId', '=', user.id)
    .execute();
  await events
    .set({ personalData: null, emailKey: null })
    .where('emailKey', '=', emailKeyOf(user.email))
    .execute();
}
