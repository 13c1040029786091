import { integer, optional, setting } from '../../shared/config/readers.ts';
import { defineManifest } from '../../shared/manifest.ts';
import { DAY, HOUR, MINUTE, SECOND } from '../../shared/time.ts';

/** The default of `SESSION_TTL`. */
export const SESSION_LIFETIME = 30 * DAY;

/** In seconds. */
export interface Limits {
  sessionTtl: number;
  sessionIdleTimeout: number | undefined;
}

export const hasCustomLimits = ({ sessionTtl, sessionIdleTimeout }: Limits): boolean =>
  sessionIdleTimeout !== undefined || sessionTtl * SECOND !== SESSION_LIFETIME;

const UNITS = Object.entries({ day: DAY, hour: HOUR, minute: MINUTE });

function inWords(seconds: number): string {
  const duration = seconds * SECOND;
  const [unit, size] = UNITS.find(([, each]) => duration % each === 0) ?? ['second', SECOND];
  return (duration / size).toLocaleString('en', { style: 'unit', unit, unitDisplay: 'long' });
}

/** Tells users when their sessions end. */
function describeLimits({ sessionTtl, sessionIdleTimeout }: Limits): string {
  const idle = sessionIdleTimeout ? `after ${inWords(sessionIdleTimeout)} of inactivity, or ` : '';
  return `A session ends ${idle}${inWords(sessionTtl)} after you log in.`;
}

/** Browsers keep no cookie for longer than 400 days. */
const seconds = integer(1, (400 * DAY) / SECOND);

export const sessions = defineManifest({
  name: 'sessions',
  settings: {
    maxSessionsPerUser: setting('MAX_SESSIONS_PER_USER', integer(1, 1_000_000), 1000),
    sessionTtl: setting('SESSION_TTL', seconds, SESSION_LIFETIME / SECOND),
    sessionIdleTimeout: optional('SESSION_IDLE_TIMEOUT', seconds),
  },
  publicSettings: (config) =>
    hasCustomLimits(config)
      ? { sessionTtl: config.sessionTtl, sessionNotice: describeLimits(config) }
      : {},
});
