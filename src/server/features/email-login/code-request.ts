import type { EmailChallenge } from '../../../contract/email-login.ts';
import type { User } from '../../db/schema.ts';
import type { Context, Transaction } from '../../shared/context.ts';
import { queueMail } from '../../shared/mail/queue.ts';
import { limit, spendQuietly } from '../../shared/rate-limits.ts';
import { hashSecret, newSecret } from '../../shared/secrets.ts';
import { DAY, HOUR } from '../../shared/time.ts';
import { hasLoggedInFrom } from '../activity/activity.queries.ts';
import { recordEvent } from '../activity/activity.service.ts';
import { type Browser, getMark } from '../auth/browser.ts';
import { sendDiscreetly } from '../email/links.ts';
import { issueDisownLink, speaksForUser } from '../email/unconfirmed.ts';
import { CODE_LIFETIME, CODE_TRIES, digestOf, newCode } from './codes.ts';
import { codeLetter } from './email-login.mails.ts';
import { insertCode } from './email-login.queries.ts';
import { wouldClaim } from './unconfirmed-email.ts';

const requestsByAddress = limit('login code requests', 60, HOUR);
const hourlyCodes = limit('login codes', 5, HOUR);
const dailyCodes = limit('login codes in a day', 10, DAY);

/** Each kind has its own counters, so a stranger cannot use up the codes of the user's browsers. */
async function kindOf(tx: Transaction, user: User, browser: Browser): Promise<string> {
  if (getMark(tx, browser, user)) return 'known device';
  return (await hasLoggedInFrom(tx.db, user.id, browser)) ? 'known address' : 'unknown';
}

async function mayGetCode(tx: Transaction, user: User, browser: Browser): Promise<boolean> {
  if (!(await speaksForUser(tx, user, user.email))) return false;
  const subject = [user.emailKey, await kindOf(tx, user, browser)];
  return (
    (await spendQuietly(tx, hourlyCodes(...subject))) && spendQuietly(tx, dailyCodes(...subject))
  );
}

/** Earlier codes stay valid, or anybody could void the one that the user is typing. */
async function sendCode(
  tx: Transaction,
  user: User,
  challenge: string,
  browser: Browser,
): Promise<void> {
  if (!(await mayGetCode(tx, user, browser))) return;
  const [code, expiresAt] = [newCode(), tx.clock.now() + CODE_LIFETIME];
  await insertCode(tx.db, {
    challengeHash: hashSecret(challenge),
    userId: user.id,
    email: user.email,
    codeDigest: digestOf(tx, challenge, code),
    triesLeft: CODE_TRIES,
    expiresAt,
  });
  const isClaim = await wouldClaim(tx, user, browser);
  const disownToken = await issueDisownLink(tx, user);
  await queueMail(tx, codeLetter(user.email, { code, expiresAt, isClaim, disownToken }));
  await recordEvent(tx, user.id, 'login_code_requested', browser);
}

/** Every name gets a challenge. One for which no code was sent is not stored, and never works. */
export async function requestCode(
  ctx: Context,
  username: string,
  browser: Browser,
): Promise<EmailChallenge> {
  const challenge = newSecret();
  await sendDiscreetly(
    ctx,
    username,
    browser,
    (tx, user) => sendCode(tx, user, challenge, browser),
    {
      byAddress: requestsByAddress,
    },
  );
  return { challenge };
}
