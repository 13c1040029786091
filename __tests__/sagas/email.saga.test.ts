import { describe, expect, test } from '@jest/globals';
import { replace } from 'react-router-redux';
import { logoutRequested } from '../../src/client/features/auth/auth.actions.ts';
import {
  resendRequested,
  undoRequested,
  verifyRequested,
} from '../../src/client/features/email/email.actions.ts';
import { emailFeature } from '../../src/client/features/email/email.saga.ts';
import { profile } from '../../src/client/features/profile/profile.reducer.ts';
import { notifySuccess } from '../../src/client/shared/notifications/notifications.actions.ts';
import { logoutSuccess } from '../../src/client/shared/store/logout.ts';
import { ADA, reply } from '../support/client/fakeServer.ts';
import { testFailures } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const link = { token: 't1' };

const start = (options) =>
  startSagas(emailFeature, {
    routes: {
      'POST /email/verify': reply(204),
      'POST /email/resend': reply(204),
      'POST /email/undo': reply(204),
    },
    ...options,
  });

describe('confirming an email', () => {
  const confirmed = notifySuccess('Your email address is confirmed.');

  test('sends the token of the link, and takes a visitor to the login', async () => {
    const sagas = start();
    expect(await sagas.dispatch(verifyRequested(link))).toEqual([replace('/login'), confirmed]);
    expect(sagas.sent()).toEqual([['POST /email/verify', link]]);
  });

  test('takes a user to their profile, and loads it again', async () => {
    const sagas = start({ as: ADA, slices: [profile], given: [profile.requested('u1')] });
    expect(await sagas.dispatch(verifyRequested(link))).toEqual([
      profile.requested('u1'),
      replace('/profile'),
      confirmed,
    ]);
  });

  testFailures(start, verifyRequested(link), 'POST /email/verify');
});

test('also serves requests for a new link, for pages that load no profile', async () => {
  const sagas = start();
  await sagas.dispatch(resendRequested({ username: 'ada' }));
  expect(sagas.sent()).toEqual([['POST /email/resend', { username: 'ada' }]]);
});

describe('undoing a change of email', () => {
  const toNewPassword = [
    replace('/forgot-password'),
    notifySuccess('Your old address is back. Now choose a new password.'),
  ];

  test('sends the token of the link, and goes on to a password reset', async () => {
    const sagas = start();
    expect(await sagas.dispatch(undoRequested(link))).toEqual(toNewPassword);
    expect(sagas.sent()).toEqual([['POST /email/undo', link]]);
  });

  test('logs a user out first', async () => {
    const sagas = start({ as: ADA });
    expect(await sagas.dispatch(undoRequested(link))).toEqual([logoutRequested()]);
    expect(await sagas.dispatch(logoutSuccess())).toEqual(toNewPassword);
  });

  testFailures(start, undoRequested(link), 'POST /email/undo');
});
