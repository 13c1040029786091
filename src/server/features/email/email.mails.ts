import type { User } from '../../db/schema.ts';
import { type Letter, letterTo } from '../../shared/mail/letter.ts';

const DISOWN = 'This was not me';
const disownPath = (token: string): string => `/not-me#token=${token}`;

/** The "This was not me" link, for mail to an email that a stranger may have signed up with. */
export const disownAction = (token?: string): Letter['otherAction'] =>
  token === undefined
    ? undefined
    : {
        lead: 'Did you never sign up here? Then somebody else typed your email, and you can take it back.',
        label: DISOWN,
        path: disownPath(token),
      };

/**
 * The mail leaves out the username: a stranger may have chosen it, and typed someone else's email.
 */
export const verifyLetter = (
  to: string,
  appName: string,
  token: string,
  disownToken?: string,
): Letter => ({
  to,
  subject: 'Confirm your email address',
  paragraphs: [
    `Please confirm that this address is yours, so that ${appName} can use it to reach you.`,
  ],
  action: { label: 'Confirm my address', path: `/verify-email#token=${token}` },
  tokenTable: 'links',
  note: `The link works once, for 24 hours.${disownToken ? '' : ' If you did not ask for it, ignore this mail.'}`,
  otherAction: disownAction(disownToken),
});

/**
 * Sent in place of a reset link, to an unconfirmed email whose user is deactivated or changing it.
 */
export const disownLetter = (to: string, token: string): Letter => ({
  to,
  subject: 'Somebody signed up with your email',
  paragraphs: [
    'A password reset was asked for, but this email was never confirmed, and cannot reset a password at present.',
    'If you signed up and are changing your email, confirm the new one first. If you never signed up, take your email back. You can then register with it.',
  ],
  action: { label: DISOWN, path: disownPath(token) },
  tokenTable: 'links',
  note: 'The link works once, for 24 hours.',
});

/** Goes to an email that was never confirmed, so it names neither the user nor their new email. */
export const emailDroppedLetter = (to: string, appName: string): Letter => ({
  to,
  subject: 'Your email address is no longer in use',
  paragraphs: [
    `A user of ${appName} had this email, and has changed it to another.`,
    'If that user is yours and you did not do this, log in with your username and change your password, or ask an administrator for help.',
  ],
});

export const emailChangedLetter = (user: User, newEmail: string, token: string): Letter =>
  letterTo(user, {
    subject: 'Your email address was changed',
    paragraphs: [
      `Your email address is now ${newEmail}.`,
      'If you did not do this, undo the change. That also logs out every device, and voids every password and login method that was set since. Then choose a new password.',
    ],
    action: { label: 'Undo the change', path: `/undo-email-change#token=${token}` },
    tokenTable: 'links',
    withoutLink: [
      `The email address of the user "${user.username}" was changed to ${newEmail}.`,
      'This mail was delayed, and its link to undo the change no longer works. If you did not do this, ask an administrator for help.',
    ],
    note: 'The link works once, for 7 days.',
  });

export const emailReplacedLetter = (user: User, newEmail: string): Letter =>
  letterTo(user, {
    subject: 'Your email address was changed',
    paragraphs: [
      `An administrator has changed your email address to ${newEmail}.`,
      'If you did not expect this, ask them about it.',
    ],
  });
