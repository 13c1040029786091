import { setTimeout as sleep } from 'node:timers/promises';
import type { EmailCodeInput } from '../../../contract/email-login.ts';
import { type Context, type Transaction, transact } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import { assertValid, BLANK } from '../../shared/form-errors.ts';
import { hashSecret } from '../../shared/secrets.ts';
import { recordEvent } from '../activity/activity.service.ts';
import type { Browser } from '../auth/browser.ts';
import { advanceLogin, type LoginOutcome } from '../auth/login-flow.ts';
import { UNIFORM_REPLY_MS } from '../email/links.ts';
import { speaksForUser } from '../email/unconfirmed.ts';
import { lockUser } from '../users/users.queries.ts';
import { digestOf, digitsOf } from './codes.ts';
import { getLiveCode, type LoginCode, setTriesLeft } from './email-login.queries.ts';
import { settleEmail } from './unconfirmed-email.ts';

const METHOD = 'email_code';
const WRONG_CODE = 'This code is wrong or no longer works. Check it, or ask for a new one.';

/** The one refusal. Any other, as for an expired code, would show that the name has a user. */
function wrongCode(): ApiError {
  const details = { children: { code: { errors: [WRONG_CODE] } } };
  return new ApiError(401, 'wrong_code', WRONG_CODE, { details });
}

/** Returns nothing for a wrong code. It must not throw, which would roll the counted try back. */
async function tryCode(
  tx: Transaction,
  { userId, challengeHash }: LoginCode,
  digest: string,
  browser: Browser,
): Promise<LoginOutcome | undefined> {
  // The code is read again under the user's lock, so parallel guesses are counted one by one.
  const held = await lockUser(tx, userId);
  const sent = await getLiveCode(tx.db, challengeHash, tx.clock.now());
  if (!sent || !held.enabled || !(await speaksForUser(tx, held, sent.email))) return undefined;
  if (digest !== sent.codeDigest) {
    await setTriesLeft(tx.db, challengeHash, sent.triesLeft - 1);
    await recordEvent(tx, userId, 'login_failed', browser, { method: METHOD });
    return undefined;
  }
  await setTriesLeft(tx.db, challengeHash, 0);
  const user = await settleEmail(tx, held, sent.email, browser);
  const provenAt = tx.clock.now();
  return advanceLogin(tx, { user, browser, label: METHOD, methods: [METHOD], provenAt });
}

export async function beginCodeLogin(
  ctx: Context,
  { challenge, code: typed }: EmailCodeInput,
  browser: Browser,
): Promise<LoginOutcome> {
  const code = digitsOf(typed);
  assertValid({ code: code ? [] : [BLANK] });
  const uniformTime = sleep(UNIFORM_REPLY_MS);
  const digest = digestOf(ctx, challenge, code);
  const sent = await getLiveCode(ctx.db, hashSecret(challenge), ctx.clock.now());
  const outcome = sent && (await transact(ctx, (tx) => tryCode(tx, sent, digest, browser)));
  if (outcome) return outcome;
  await uniformTime;
  throw wrongCode();
}
