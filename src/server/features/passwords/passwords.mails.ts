import type { User } from '../../db/schema.ts';
import { type Letter, letterTo } from '../../shared/mail/letter.ts';
import { disownAction } from '../email/email.mails.ts';

export const resetLetter = (user: User, token: string, disownToken?: string): Letter =>
  letterTo(user, {
    subject: 'Reset your password',
    paragraphs: ['Someone asked for a link to choose a new password for you.'],
    action: { label: 'Choose a new password', path: `/reset-password#token=${token}` },
    tokenTable: 'links',
    note: 'The link works once, for an hour. If you did not ask for it, ignore this mail: your password stays as it is.',
    otherAction: disownAction(disownToken),
  });

export const operatorResetLetter = (user: User, token: string): Letter => ({
  ...resetLetter(user, token),
  ...letterTo(user, {
    subject: 'Reset your password',
    paragraphs: ['An administrator has sent you this link to choose a new password.'],
    note: 'The link works once, for an hour. If you do not use it, your password stays as it is.',
  }),
});

export const welcomeLetter = (user: User, appName: string, token: string): Letter =>
  letterTo(user, {
    subject: `You are invited to ${appName}`,
    paragraphs: [
      `An administrator has added you to ${appName}. Choose a password, and then log in with this email or your username.`,
    ],
    action: { label: 'Choose a password', path: `/reset-password?welcome#token=${token}` },
    tokenTable: 'links',
    note: 'The link works once, for 7 days. After that, use "Forgot your password?" on the login page.',
  });

export const passwordChangedLetter = (user: User): Letter =>
  letterTo(user, {
    subject: 'Your password was changed',
    paragraphs: [
      'Your password was changed, and your other devices were logged out.',
      'If you did not do this, take your login back with a new password.',
    ],
    action: { label: 'I did not do this', path: '/forgot-password' },
  });
