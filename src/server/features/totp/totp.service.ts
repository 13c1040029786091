import type { RecoveryCodes, TotpSetup, TotpStatus } from '../../../contract/totp.ts';
import type { User } from '../../db/schema.ts';
import type { Context, Transaction } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import { FormError } from '../../shared/form-errors.ts';
import type { Actor } from '../../shared/http/api.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { MINUTE, timestamp } from '../../shared/time.ts';
import { announceMethod, changeMethods } from '../auth/methods.ts';
import { getStep, newKey, normalizeCode } from './codes.ts';
import { APP_METHOD, archiveAuthenticator } from './history.ts';
import { countRecoveryCodes } from './recovery.queries.ts';
import { issueRecoveryCodes } from './recovery.service.ts';
import { purposeFor } from './sealed-keys.ts';
import {
  deleteAuthenticator,
  deleteSetup,
  getAuthenticator,
  getSetup,
  insertAuthenticator,
  putSetup,
  setLastStep,
} from './totp.queries.ts';

/** Long enough to install an app. */
export const TIME_TO_CONFIRM = 30 * MINUTE;
const MISMATCH = "This is not the code for this key. Check that your device's clock is right.";

export async function totpStatus({ db }: Context, user: User): Promise<TotpStatus> {
  const authenticator = await getAuthenticator(db, user.id);
  return {
    enabled: authenticator !== undefined,
    createdAt: authenticator && timestamp(authenticator.createdAt),
    recoveryCodesLeft: await countRecoveryCodes(db, user.id),
  };
}

/** Creates a TOTP key for this session alone. It has no effect until `confirmSetup` succeeds. */
export async function startSetup(ctx: Context, actor: Actor): Promise<TotpSetup> {
  const key = await newKey(ctx.config.appName, actor.username);
  await putSetup(ctx.db, {
    sessionId: actor.sessionId,
    sealedSecret: ctx.vault.seal(purposeFor(actor.id), key.secret),
    expiresAt: ctx.clock.now() + TIME_TO_CONFIRM,
  });
  return key;
}

export const keyExpired = (): ApiError =>
  new ApiError(400, 'no_setup', 'This key has expired. Start again.');

/** Makes `secret` the user's key, if `typed` is its code. The user's row must be locked. */
export async function addAuthenticator(
  tx: Transaction,
  user: User,
  secret: string,
  typed: string,
  visit: Visit,
): Promise<RecoveryCodes> {
  const createdAt = tx.clock.now();
  const lastStep = await getStep(secret, normalizeCode(typed), createdAt, tx.config.totpWindow);
  if (lastStep === undefined) throw new FormError({ code: [MISMATCH] });

  await archiveAuthenticator(tx, user);
  const replaces = await deleteAuthenticator(tx.db, user.id);
  const sealedSecret = tx.vault.seal(purposeFor(user.id), secret);
  await insertAuthenticator(tx.db, { userId: user.id, sealedSecret, lastStep, createdAt });
  const reason = replaces ? 'replaced' : undefined;
  await announceMethod(tx, user, 'added', { ...APP_METHOD, reason }, visit);
  return issueRecoveryCodes(tx, user);
}

export function confirmSetup(
  ctx: Context,
  actor: Actor,
  typed: string,
  visit: Visit,
): Promise<RecoveryCodes> {
  return changeMethods(ctx, actor, async (tx, user) => {
    const setup = await getSetup(tx.db, user.sessionId, tx.clock.now());
    if (!setup) throw keyExpired();
    await deleteSetup(tx.db, user.sessionId);
    const secret = tx.vault.open(purposeFor(user.id), setup.sealedSecret);
    return addAuthenticator(tx, user, secret, typed, visit);
  });
}

/** Checks an app code, and makes it and all older codes unusable. The user's row must be locked. */
export async function spendAppCode(tx: Transaction, user: User, code: string): Promise<boolean> {
  const authenticator = await getAuthenticator(tx.db, user.id);
  if (!authenticator) return false;
  const secret = tx.vault.open(purposeFor(user.id), authenticator.sealedSecret);
  const step = await getStep(secret, code, tx.clock.now(), tx.config.totpWindow);
  if (step === undefined || step <= authenticator.lastStep) return false;
  await setLastStep(tx.db, user.id, step);
  return true;
}

/** Turns two-step login off, and returns whether it was on. The user's row must be locked. */
export async function removeSecondFactor(
  tx: Transaction,
  user: User,
  visit: Visit,
): Promise<boolean> {
  await archiveAuthenticator(tx, user);
  const wasOn = await deleteAuthenticator(tx.db, user.id);
  if (wasOn) await announceMethod(tx, user, 'removed', APP_METHOD, visit);
  return wasOn;
}
