import type { EventFilter } from '../../../contract/events.ts';

/** The filter as the URL and the form hold it. `since` and `until` are days, as in 2026-03-31. */
export type LogFilter = Partial<Record<keyof EventFilter, string>>;

/** The query string of the keys that have a value, with its `?`. */
export function queryOf(values: Record<string, string | undefined>): string {
  const query = new URLSearchParams();
  for (const [key, value] of Object.entries(values)) if (value) query.set(key, value);
  return String(query).replace(/^(?=.)/, '?');
}

export const auditLogPage = (filter: LogFilter): string => `/admin/audit-log${queryOf(filter)}`;

/** `Date` would read February 30 as a day in March, so the day is also written back and compared. */
export const isDay = (text: string): boolean =>
  /^(19|2\d)\d\d-\d\d-\d\d$/.test(text) && Boolean(new Date(text).toJSON()?.startsWith(text));

/** A date that a date field cannot show is left out, so that the form says what is in effect. */
export function readFilter(query: URLSearchParams): LogFilter {
  const text = (key: string): string | undefined => query.get(key) || undefined;
  const day = (key: string): string | undefined => query.getAll(key).find(isDay);
  return { user: text('user'), type: text('type'), since: day('since'), until: day('until') };
}

/** Counts in calendar days, because a day on which the clocks change does not have 24 hours. */
function localMidnight(day: string, daysLater = 0): string {
  const date = new Date(`${day}T12:00`);
  return new Date(date.getFullYear(), date.getMonth(), date.getDate() + daysLater).toISOString();
}

/** The days are the viewer's, and the last one is included. */
export const toEventFilter = ({ user, type, since, until }: LogFilter): EventFilter => ({
  user: user?.trim(),
  type,
  since: since && localMidnight(since),
  until: until && localMidnight(until, 1),
});
