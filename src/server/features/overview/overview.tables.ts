import type { Migration } from '../../db/migrations/columns.ts';
import type { Instant } from '../../shared/time.ts';

declare module '../../db/schema.ts' {
  interface Tables {
    dailyTotals: {
      /** The start of a day in UTC. */
      day: Instant;
      signUps: number;
      logins: number;
      failures: number;
      /** The day's events before this time are in the totals. */
      countedUntil: Instant;
    };
  }
}

export const createDailyTotals: Migration = () => [
  `create table daily_totals (
    day bigint not null primary key,
    sign_ups bigint not null,
    logins bigint not null,
    failures bigint not null,
    counted_until bigint not null
  )`,
];
