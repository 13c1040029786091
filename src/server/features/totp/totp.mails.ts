import type { User } from '../../db/schema.ts';
import { type Letter, letterTo } from '../../shared/mail/letter.ts';
import { REVIEW_METHODS } from '../auth/auth.mails.ts';

const ADVICE = 'If that was not you, choose a new password and get new recovery codes.';

export const codeUsedLetter = (user: User, left: number): Letter =>
  letterTo(user, {
    subject: 'A recovery code was used',
    paragraphs: [
      `Someone logged in as you with one of your recovery codes. You have ${left || 'none'} left.`,
      ADVICE,
    ],
    action: REVIEW_METHODS,
  });

export const codesReplacedLetter = (user: User): Letter =>
  letterTo(user, {
    subject: 'Your recovery codes were replaced',
    paragraphs: [
      'Someone who was logged in as you got new recovery codes. The earlier ones no longer work.',
      ADVICE,
    ],
    action: REVIEW_METHODS,
  });
