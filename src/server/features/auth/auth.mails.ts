import type { User } from '../../db/schema.ts';
import { describeBrowser } from '../../shared/browsers.ts';
import type { WayIn } from '../../shared/feature.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { type Letter, letterTo } from '../../shared/mail/letter.ts';

export const newDeviceLetter = (user: User, visit: Visit, now: number): Letter =>
  letterTo(user, {
    subject: 'New login from a device we have not seen',
    paragraphs: [
      `Someone logged in as you with ${describeBrowser(visit.userAgent).browser}, from the address ${visit.address}, on ${new Date(now).toUTCString()}.`,
      'If that was you, there is nothing to do. If not, end that session and change your password.',
    ],
    action: { label: 'Review your devices', path: '/settings/devices' },
  });

/** Leaves out the browser and the IP address, because an unconfirmed email may reach a stranger. */
export const discreetNewDeviceLetter = (user: User, visit: Visit, now: number): Letter => ({
  ...newDeviceLetter(user, visit, now),
  paragraphs: [
    `Someone logged in as the user who has this email, on ${new Date(now).toUTCString()}.`,
    'If that user is yours and this was not you, end that session and change your password.',
  ],
});

export const REVIEW_METHODS = { label: 'Review your login methods', path: '/settings/security' };

export const methodLetter = (user: User, change: 'added' | 'removed', name: string): Letter =>
  letterTo(user, {
    subject: `A login method was ${change}`,
    paragraphs: [
      `This login method was ${change}: ${name}.`,
      'If you did not do this or ask for it, choose a new password, remove every method that you do not know, and then log out your other devices.',
    ],
    action: REVIEW_METHODS,
  });

const listing = (opening: string, ways: WayIn[]): string[] =>
  ways.length > 0 ? [`${opening}: ${ways.map(({ name }) => name).join(', ')}.`] : [];

export const demotionNote = ({ name }: WayIn): string =>
  `${name} is still asked for as your second step. Until you have used it that way, it does not log you in by itself.`;

export const waysInLetter = (
  user: User,
  removed: WayIn[],
  kept: WayIn[],
  notes: string[] = [],
): Letter =>
  letterTo(user, {
    subject: 'Check your other ways to log in',
    paragraphs: [
      ...notes,
      ...listing('These were removed, because someone else may have added them', removed),
      ...listing('These still log you in without your password', kept),
      'Add again what you miss. Remove what you do not know, and then log out your other devices.',
    ],
    action: REVIEW_METHODS,
  });
