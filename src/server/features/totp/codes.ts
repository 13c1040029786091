import type { TOTP } from 'otpauth';
import type { TotpSetup } from '../../../contract/totp.ts';
import type { Instant } from '../../shared/time.ts';

/** People type codes with spaces or dashes, and some keyboards produce full-width digits. */
export const normalizeCode = (typed: string): string =>
  typed
    .normalize('NFKC')
    .replace(/[\s\p{Pd}\p{Cf}]/gu, '')
    .toLowerCase();

export const isAppCode = (code: string): boolean => /^\d{6}$/.test(code);

/** SHA-1, six digits and 30 seconds: the library's defaults, and the only ones every app takes. */
async function totpOf(options: ConstructorParameters<typeof TOTP>[0]): Promise<TOTP> {
  const { TOTP } = await import('otpauth');
  return new TOTP(options);
}

/**
 * In an otpauth URI, a colon separates the issuer from the username. Long names would make the QR
 * code too dense to scan.
 */
const labelOf = (name: string): string => [...name.replaceAll(':', ' ')].slice(0, 40).join('');

/** A key of 160 random bits. */
export async function newKey(appName: string, username: string): Promise<TotpSetup> {
  const totp = await totpOf({ issuer: labelOf(appName), label: labelOf(username) });
  return { secret: totp.secret.base32, uri: totp.toString() };
}

/** Returns the code's TOTP time step, if that is at most `window` steps from the current one. */
export async function getStep(
  secret: string,
  code: string,
  now: Instant,
  window = 1,
): Promise<number | undefined> {
  if (!isAppCode(code)) return undefined;
  const totp = await totpOf({ secret });
  const drift = totp.validate({ token: code, timestamp: now, window });
  return drift === null ? undefined : totp.counter({ timestamp: now }) + drift;
}
