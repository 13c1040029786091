import type { AuditEventType } from '../../../../contract/event-types.ts';
import type { DayTotals } from '../../../../contract/overview.ts';

export interface Series {
  key: Exclude<keyof DayTotals, 'day'>;
  label: string;
  /** The type of the events that it counts. */
  type: AuditEventType;
}

export const SERIES: Series[] = [
  { key: 'signUps', label: 'Sign-ups', type: 'user.created' },
  { key: 'logins', label: 'Logins', type: 'login.succeeded' },
  { key: 'failures', label: 'Failed logins', type: 'login.failed' },
];

export const formatDay = (day: string): string =>
  new Date(day).toLocaleDateString(undefined, { month: 'short', day: 'numeric', timeZone: 'UTC' });
