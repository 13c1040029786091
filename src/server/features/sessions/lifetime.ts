import { type Instant, SECOND } from '../../shared/time.ts';
import type { Limits } from './sessions.manifest.ts';

/** When a session ends at the latest, however much it is used. */
export const lifetimeEndOf = ({ sessionTtl }: Limits, createdAt: Instant): Instant =>
  createdAt + sessionTtl * SECOND;

/** When a session ends if it is not used again. */
export const expiryOf = (limits: Limits, createdAt: Instant, lastUsedAt: Instant): Instant =>
  Math.min(
    lifetimeEndOf(limits, createdAt),
    lastUsedAt + (limits.sessionIdleTimeout ?? Infinity) * SECOND,
  );
