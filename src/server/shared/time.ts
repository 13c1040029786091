export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** Milliseconds since 1970, which is how both databases store a time. */
export type Instant = number;

export interface Clock {
  now: () => Instant;
}

export const timestamp = (instant: Instant): string => new Date(instant).toISOString();
