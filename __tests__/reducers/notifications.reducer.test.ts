import { expect, test } from '@jest/globals';
import { locationChanged } from '../../src/client/shared/navigation/location.ts';
import {
  notificationDismissed,
  notifyError,
  notifySuccess,
  notifyWarning,
  problemsDismissed,
} from '../../src/client/shared/notifications/notifications.actions.ts';
import { notifications } from '../../src/client/shared/notifications/notifications.reducer.ts';
import { testReducer } from '../support/unit/reducers.ts';

const saved = { tone: 'success', message: 'Saved.' };
const slow = { tone: 'warning', message: 'Slow.' };
const failed = { tone: 'danger', message: 'Failed.' };
const all = [saved, slow, failed];

testReducer(notifications.reducer, [
  ['starts empty', undefined, { type: 'INIT' }, []],
  ['adds a notification at the end', [saved], notifyWarning('Slow.'), [saved, slow]],
  ['moves a repeated message to the end', [failed, slow], notifyError('Failed.'), [slow, failed]],
  [
    'keeps only the newest three',
    all,
    notifySuccess('Sent.'),
    [slow, failed, { tone: 'success', message: 'Sent.' }],
  ],
  ['dismisses one by its message', all, notificationDismissed('Slow.'), [saved, failed]],
  ['dismisses warnings and errors together', all, problemsDismissed(), [saved]],
  ['keeps only successes after a link', all, locationChanged({ action: 'PUSH' }), [saved]],
  ['keeps only successes after Back', all, locationChanged({ action: 'POP' }), [saved]],
  ['keeps everything after a redirect', all, locationChanged({ action: 'REPLACE' }), all],
]);

test('is selected from state.notifications', () => {
  expect(notifications.select({ notifications: all })).toBe(all);
});
