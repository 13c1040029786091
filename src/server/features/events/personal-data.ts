import type { EventData } from '../../../contract/events.ts';
import type { Row } from '../../db/schema.ts';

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
  'scope',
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
