import { integer, optional, setting } from '../../shared/config/readers.ts';
import { defineManifest } from '../../shared/manifest.ts';
import { DAY, SECOND } from '../../shared/time.ts';
import { describeLimits, hasCustomLimits, SESSION_LIFETIME } from './lifetime.ts';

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
