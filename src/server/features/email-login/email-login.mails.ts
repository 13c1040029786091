import type { Letter } from '../../shared/mail/letter.ts';
import type { Instant } from '../../shared/time.ts';
import { disownAction } from '../email/email.mails.ts';

interface CodeMail {
  code: string;
  expiresAt: Instant;
  /** True if using the code removes the user's other ways to log in. */
  isClaim: boolean;
  disownToken?: string;
}

const CLAIM_WARNING =
  'This email was never confirmed, so somebody else may have signed up with it. Using the code therefore logs out every other device, and removes any password, passkey or linked login. If you signed up yourself and want to keep those, use one of them instead.';

export const PASSWORD_REMOVED =
  'Your password was removed, because it was set before this email was confirmed. You can go on logging in with mailed codes, or set a new one in your settings.';

/**
 * The subject leaves out the code, since subjects show on locked screens and in logs. The text
 * leaves out the username, which a stranger may have chosen.
 */
export const codeLetter = (
  to: string,
  { code, expiresAt, isClaim, disownToken }: CodeMail,
): Letter => ({
  to,
  subject: 'Your login code',
  paragraphs: [
    ...(isClaim ? [CLAIM_WARNING] : []),
    'Enter this code on the page where you asked for it:',
  ],
  code,
  expiresAt,
  note: 'It works once, for ten minutes. Give it to nobody. If you did not ask for it, ignore this mail.',
  otherAction: disownAction(disownToken),
});
