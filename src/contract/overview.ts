import { type Static, Type } from '@sinclair/typebox';
import { Timestamp } from './common.ts';

export const DayTotals = Type.Object({
  day: Type.String({ description: 'A day in UTC, as in 2026-03-31' }),
  signUps: Type.Integer(),
  logins: Type.Integer(),
  failures: Type.Integer({ description: 'Failed logins' }),
});
export type DayTotals = Static<typeof DayTotals>;

const PROBLEM_CODES = [
  'mail_not_configured',
  'mail_delayed',
  'mail_dropped',
  'webhooks_delayed',
  'webhooks_failed',
] as const;

/** Something that an operator should look into. */
export const HealthProblem = Type.Object({
  code: Type.Unsafe<(typeof PROBLEM_CODES)[number]>(Type.String({ enum: PROBLEM_CODES })),
  count: Type.Optional(Type.Integer({ description: 'Counting stops at 1000' })),
  since: Type.Optional(Timestamp),
  reason: Type.Optional(Type.String({ description: "The code of the last failure's cause" })),
});
export type HealthProblem = Static<typeof HealthProblem>;

export const Overview = Type.Object({
  days: Type.Array(DayTotals, { description: 'The last 30 days, oldest first' }),
  problems: Type.Array(HealthProblem),
});
export type Overview = Static<typeof Overview>;
