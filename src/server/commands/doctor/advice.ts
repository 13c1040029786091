import type { Config } from '../../shared/config/config.ts';
import { type Finding, warning } from '../../shared/finding.ts';

const LOOPBACK = /^((.+\.)?localhost|127(\.\d+){3}|\[?::1]?)$/;

/** Warns of settings that are each valid, but seldom what a site in production wants. */
export function adviseOn(config: Config): Finding[] {
  const { host, publicUrl, https, trustProxy, rateLimits } = config;
  const isLocal = LOOPBACK.test(new URL(publicUrl).hostname);
  return [
    isLocal &&
      !LOOPBACK.test(host) &&
      warning(
        'PUBLIC_URL',
        `Foyer listens on ${host}, but its links lead to ${publicUrl}. Set this to the URL that people use.`,
      ),
    !isLocal &&
      !https &&
      warning(
        'PUBLIC_URL',
        'Over http, passwords travel in the clear and passkeys do not work. Put a proxy in front, and use https.',
      ),
    https &&
      trustProxy.length === 0 &&
      warning(
        'TRUST_PROXY',
        "All visitors seem to come from the proxy, and share their rate limits. Set this to the proxy's IP address.",
      ),
    !rateLimits &&
      warning('RATE_LIMITS', 'Nothing slows down the guessing of passwords. Turn this on.'),
    config.accessTokenTtl >= (config.sessionIdleTimeout ?? Infinity) &&
      warning(
        'ACCESS_TOKEN_TTL',
        'A back end that checks only signatures accepts a token after its session has idled out. Set this below SESSION_IDLE_TIMEOUT.',
      ),
    config.registration === 'invite' &&
      !config.accounts &&
      warning(
        'REGISTRATION',
        'With ACCOUNTS=off users cannot invite anybody, so only an operator can add users. Set this to closed.',
      ),
  ].filter((finding) => finding !== false);
}
