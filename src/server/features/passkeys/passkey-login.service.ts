import type { PasskeyLoginInput } from '../../../contract/passkeys.ts';
import type { Context, Transaction } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import { limit, limitGuesses, networkOf } from '../../shared/rate-limits.ts';
import { MINUTE } from '../../shared/time.ts';
import { recordEvent } from '../activity/activity.service.ts';
import type { Browser } from '../auth/browser.ts';
import {
  beginLogin,
  type FirstFactor,
  type LoginOutcome,
  requireSession,
} from '../auth/login-flow.ts';
import type { NewSession } from '../sessions/sessions.service.ts';
import { getUser } from '../users/users.queries.ts';
import { readSignature } from './answers.ts';
import { issueChallenge, spendChallenge } from './challenges.ts';
import { requestOptions } from './options.ts';
import {
  getPasskey,
  getPasskeyByCredential,
  type PasskeyRow,
  updatePasskey,
} from './passkeys.queries.ts';

type Signature = NonNullable<Awaited<ReturnType<typeof readSignature>>>;

const METHOD = 'passkey';
const SCOPE = ['login'];
const failuresByAddress = limit('passkey logins', 100, 15 * MINUTE);

const refused = (): ApiError =>
  new ApiError(401, 'bad_passkey', 'This passkey does not work here. It may have been removed.');

export const loginOptions = (ctx: Context, own?: PasskeyRow[]): ReturnType<typeof requestOptions> =>
  requestOptions(ctx.config, issueChallenge(ctx, SCOPE), own);

async function requireSignature(
  ctx: Context,
  { credential }: PasskeyLoginInput,
  passkey: PasskeyRow,
  browser: Browser,
): Promise<Signature> {
  const signature = await limitGuesses(ctx, [failuresByAddress(networkOf(browser.address))], () =>
    readSignature(ctx.config, credential, passkey),
  );
  if (signature) return signature;
  await recordEvent(ctx, passkey.userId, 'login_failed', browser, { method: METHOD });
  throw refused();
}

async function spendSignature(
  tx: Transaction,
  { id }: PasskeyRow,
  { challenge, newCounter }: Signature,
): Promise<void> {
  // While the signature was checked, the passkey may have been removed or used again.
  const passkey = await getPasskey(tx.db, id);
  if (!passkey || (passkey.counter > 0 && newCounter <= passkey.counter)) throw refused();
  await spendChallenge(tx, SCOPE, challenge);
  await updatePasskey(tx.db, id, { counter: newCounter, lastUsedAt: tx.clock.now() });
}

/** A passkey that checked a PIN or a fingerprint is two factors. One that was only touched is one. */
export async function beginPasskeyLogin(
  ctx: Context,
  input: PasskeyLoginInput,
  browser: Browser,
): Promise<LoginOutcome> {
  const passkey = await getPasskeyByCredential(ctx.db, input.credential.id);
  const user = passkey && (await getUser(ctx.db, passkey.userId));
  if (!passkey || !user) throw refused();
  const signature = await requireSignature(ctx, input, passkey, browser);
  const factor: FirstFactor = {
    label: METHOD,
    methods: signature.userVerified ? [METHOD, 'user_verification'] : [METHOD],
    provenAt: ctx.clock.now(),
    recheck: (tx) => spendSignature(tx, passkey, signature),
  };
  return beginLogin(ctx, user, factor, browser);
}

/** @public @deprecated Use `beginPasskeyLogin` and `requireSession`. */
export const logInWithPasskey = (
  ctx: Context,
  input: PasskeyLoginInput,
  browser: Browser,
): Promise<NewSession> => beginPasskeyLogin(ctx, input, browser).then(requireSession);
