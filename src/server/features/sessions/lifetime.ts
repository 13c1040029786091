import { DAY, HOUR, type Instant, MINUTE, SECOND } from '../../shared/time.ts';

/** The default of `SESSION_TTL`. */
export const SESSION_LIFETIME = 30 * DAY;

/** In seconds. */
interface Limits {
  sessionTtl: number;
  sessionIdleTimeout: number | undefined;
}

/** When a session ends at the latest, however much it is used. */
export const lifetimeEndOf = ({ sessionTtl }: Limits, createdAt: Instant): Instant =>
  createdAt + sessionTtl * SECOND;

/** When a session ends if it is not used again. */
export const expiryOf = (limits: Limits, createdAt: Instant, lastUsedAt: Instant): Instant =>
  Math.min(
    lifetimeEndOf(limits, createdAt),
    lastUsedAt + (limits.sessionIdleTimeout ?? Infinity) * SECOND,
  );

export const hasCustomLimits = ({ sessionTtl, sessionIdleTimeout }: Limits): boolean =>
  sessionIdleTimeout !== undefined || sessionTtl * SECOND !== SESSION_LIFETIME;

const UNITS = Object.entries({ day: DAY, hour: HOUR, minute: MINUTE });

function inWords(seconds: number): string {
  const duration = seconds * SECOND;
  const [unit, size] = UNITS.find(([, each]) => duration % each === 0) ?? ['second', SECOND];
  return (duration / size).toLocaleString('en', { style: 'unit', unit, unitDisplay: 'long' });
}

/** Tells users when their sessions end. */
export function describeLimits({ sessionTtl, sessionIdleTimeout }: Limits): string {
  const idle = sessionIdleTimeout ? `after ${inWords(sessionIdleTimeout)} of inactivity, or ` : '';
  return `For your security, a session ends ${idle}${inWords(sessionTtl)} after you log in.`;
}
