import { locationChanged } from '../navigation/location.ts';
import { defineSlice } from '../store/slice.ts';
import {
  type Notification,
  notificationDismissed,
  notificationShown,
  problemsDismissed,
} from './notifications.actions.ts';

const MOST_SHOWN = 3;

const without = (shown: Notification[], message: string): Notification[] =>
  shown.filter((notification) => notification.message !== message);

const withoutProblems = (shown: Notification[]): Notification[] =>
  shown.filter(({ tone }) => tone === 'success');

export const notifications = defineSlice<Notification[]>('notifications', [], (on) => [
  on(notificationShown, (shown, added) =>
    [...without(shown, added.message), added].slice(-MOST_SHOWN),
  ),
  on(notificationDismissed, without),
  on(problemsDismissed, withoutProblems),
  // A new page clears warnings and errors. A redirect does not, as they often explain it.
  on(locationChanged, (shown, { action }) =>
    action === 'REPLACE' ? shown : withoutProblems(shown),
  ),
]);
