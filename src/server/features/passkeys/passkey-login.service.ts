import type { PasskeyLoginInput } from '../../../contract/passkeys.ts';
import type { Context } from '../../shared/context.ts';
import type { Browser } from '../auth/browser.ts';
import {
  beginLogin,
  type FirstFactor,
  type LoginOutcome,
  requireSession,
} from '../auth/login-flow.ts';
import type { NewSession } from '../sessions/sessions.service.ts';
import { getUser } from '../users/users.queries.ts';
import { issueChallenge } from './challenges.ts';
import { requestOptions } from './options.ts';
import type { PasskeyRow } from './passkeys.queries.ts';
import { badPasskey, requireSignature } from './signatures.ts';

const METHOD = 'passkey';
const SCOPE = ['login'];

export const loginOptions = (ctx: Context, own?: PasskeyRow[]): ReturnType<typeof requestOptions> =>
  requestOptions(ctx.config, issueChallenge(ctx, SCOPE), own);

/** A passkey that checked a PIN or a fingerprint is two factors. One that was only touched is one. */
export async function beginPasskeyLogin(
  ctx: Context,
  input: PasskeyLoginInput,
  browser: Browser,
): Promise<LoginOutcome> {
  const signature = await requireSignature(ctx, input.credential, { scope: SCOPE }, browser);
  const user = await getUser(ctx.db, signature.userId);
  if (!user) throw badPasskey();
  const factor: FirstFactor = {
    label: METHOD,
    methods: signature.userVerified ? [METHOD, 'user_verification'] : [METHOD],
    provenAt: ctx.clock.now(),
    recheck: signature.spend,
  };
  return beginLogin(ctx, user, factor, browser);
}

/** @public @deprecated Use `beginPasskeyLogin` and `requireSession`. */
export const logInWithPasskey = (
  ctx: Context,
  input: PasskeyLoginInput,
  browser: Browser,
): Promise<NewSession> => beginPasskeyLogin(ctx, input, browser).then(requireSession);
