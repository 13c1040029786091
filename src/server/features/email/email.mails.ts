import type { User } from '../../db/schema.ts';
import { type Letter, letterTo } from '../../shared/mail/letter.ts';

/** It does not repeat the username: a stranger may have chosen it, for someone else's address. */
export const verifyLetter = (to: string, appName: string, token: string): Letter => ({
  to,
  subject: 'Confirm your email address',
  paragraphs: [
    `Please confirm that this address is yours, so that ${appName} can use it to reach you.`,
  ],
  action: { label: 'Confirm my address', path: `/verify-email#token=${token}` },
  note: 'The link works once, for 24 hours. If you did not ask for it, ignore this mail.',
});

export const emailChangedLetter = (user: User, newEmail: string, token: string): Letter =>
  letterTo(user, {
    subject: 'Your email address was changed',
    paragraphs: [
      `Your email address is now ${newEmail}.`,
      'If you did not do this, undo the change. That also logs out every device. Then choose a new password.',
    ],
    action: { label: 'Undo the change', path: `/undo-email-change#token=${token}` },
    note: 'The link works once, for 7 days.',
  });
