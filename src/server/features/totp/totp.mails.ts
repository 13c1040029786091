import type { User } from '../../db/schema.ts';
import type { Letter } from '../../shared/mail/letter.ts';
import { REVIEW_METHODS } from '../auth/auth.mails.ts';

const ADVICE = 'If that was not you, choose a new password and get new recovery codes.';

export const codeUsedLetter = (user: User, left: number): Letter => ({
  to: user.email,
  subject: 'A recovery code was used',
  paragraphs: [
    `Hello ${user.username},`,
    `Someone logged in as you with one of your recovery codes. You have ${left || 'none'} left.`,
    ADVICE,
  ],
  action: REVIEW_METHODS,
});

export const codesReplacedLetter = (user: User): Letter => ({
  to: user.email,
  subject: 'Your recovery codes were replaced',
  paragraphs: [
    `Hello ${user.username},`,
    'Someone who was logged in as you got new recovery codes. The earlier ones no longer work.',
    ADVICE,
  ],
  action: REVIEW_METHODS,
});
