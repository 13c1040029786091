import type { PasskeyStepInput } from '../../../contract/second-factor.ts';
import { type Context, transact } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import type { Browser } from '../auth/browser.ts';
import { advanceWith, type LoginOutcome } from '../auth/login-flow.ts';
import { deletePendingLogin, type PendingLogin } from '../auth/pending-logins.queries.ts';
import { requirePendingLogin, resumeLogin } from '../auth/pending-logins.ts';
import { secondFactorOptions } from '../passkeys/second-factor.ts';
import { requireSignature } from '../passkeys/signatures.ts';
import { evidenceOf } from '../sessions/evidence.ts';

const scopeOf = ({ challengeHash }: PendingLogin): string[] => ['second step', challengeHash];

/** Then a second touch would prove nothing new, and the passkey has to check a PIN or the like. */
const beganWithPasskey = (pending: PendingLogin): boolean =>
  evidenceOf(pending).methods.includes('passkey');

function unverified(): ApiError {
  const message =
    'This passkey did not check a PIN or a fingerprint. Log in another way first, then use it.';
  return new ApiError(401, 'passkey_unverified', message);
}

export async function passkeyStepOptions(
  ctx: Context,
  challenge: string,
): ReturnType<typeof secondFactorOptions> {
  const pending = await requirePendingLogin(ctx, challenge);
  const needsVerification = beganWithPasskey(pending);
  return secondFactorOptions(ctx, pending.userId, scopeOf(pending), { needsVerification });
}

export async function answerPasskeyStep(
  ctx: Context,
  { challenge, credential }: PasskeyStepInput,
  browser: Browser,
): Promise<LoginOutcome> {
  const pending = await requirePendingLogin(ctx, challenge);
  const expected = { scope: scopeOf(pending), ownerId: pending.userId };
  const signature = await requireSignature(ctx, credential, expected, browser);
  const method = beganWithPasskey(pending) ? 'user_verification' : 'passkey';
  if (method === 'user_verification' && !signature.userVerified) throw unverified();
  return transact(ctx, async (tx) => {
    const login = await resumeLogin(tx, pending, browser);
    await signature.spend(tx);
    await deletePendingLogin(tx.db, pending.challengeHash);
    return advanceWith(tx, login, method);
  });
}
