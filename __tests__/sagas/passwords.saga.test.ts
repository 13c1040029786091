import { describe, expect, test } from '@jest/globals';
import { replace } from 'react-router-redux';
import { logoutRequested } from '../../src/client/features/auth/auth.actions.ts';
import {
  firstPasswordRequested,
  passwordChangeRequested,
  passwordLinkRequested,
  passwordResetRequested,
  resetLinkRequested,
} from '../../src/client/features/passwords/passwords.actions.ts';
import { passwordsFeature } from '../../src/client/features/passwords/passwords.saga.ts';
import { profile } from '../../src/client/features/profile/profile.reducer.ts';
import {
  notifyError,
  notifySuccess,
} from '../../src/client/shared/notifications/notifications.actions.ts';
import { logoutSuccess } from '../../src/client/shared/store/logout.ts';
import { ADA, refusal, reply } from '../support/client/fakeServer.ts';
import { testFailures } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const typed = { newPassword: 'battery staple', newPasswordRepeated: 'battery staple' };
const plainPassword = { first: 'battery staple', second: 'battery staple' };

const routes = {
  'POST /password/u1/change': reply(204),
  'POST /password/reset/request': reply(204),
  'POST /password/reset/confirm': reply(204),
};
const startAsVisitor = () => startSagas(passwordsFeature, { routes });
const startAsUser = () =>
  startSagas(passwordsFeature, {
    routes,
    as: ADA,
    slices: [profile],
    given: [profile.requested('u1')],
  });

describe('changing the password', () => {
  const change = passwordChangeRequested({ current_password: 'correct horse', ...typed });

  test('sends the old and the new one, and loads the profile again', async () => {
    const sagas = startAsUser();
    expect(await sagas.dispatch(change)).toEqual([
      profile.requested('u1'),
      notifySuccess('Your password has been changed.'),
    ]);
    expect(sagas.sent()).toEqual([
      ['POST /password/u1/change', { current_password: 'correct horse', plainPassword }],
    ]);
  });

  testFailures(startAsUser, change, 'POST /password/u1/change');
});

describe('asking for a reset link', () => {
  const ask = resetLinkRequested({ username: 'ada' });

  test('sends the name, and leaves it to the form to say so', async () => {
    const sagas = startAsVisitor();
    expect(await sagas.dispatch(ask)).toEqual([]);
    expect(sagas.sent()).toEqual([['POST /password/reset/request', { username: 'ada' }]]);
    expect(sagas.state().form[ask.type].submitSucceeded).toBe(true);
  });

  testFailures(startAsVisitor, ask, 'POST /password/reset/request');
});

describe('asking for a link to set a first password', () => {
  test('sends the name of the signed-in user', async () => {
    const sagas = startAsUser();
    expect(await sagas.dispatch(passwordLinkRequested())).toEqual([
      notifySuccess('Check your inbox for a link to set a password.'),
    ]);
    expect(sagas.sent()).toEqual([['POST /password/reset/request', { username: 'ada' }]]);
  });

  test('promises no mail if nobody is signed in', async () => {
    const sagas = startAsVisitor();
    sagas.server.routes['POST /password/reset/request'] = ({ body }) =>
      body.username === '' ? refusal(400, 'Blank.') : reply(204);
    expect(await sagas.dispatch(passwordLinkRequested())).toEqual([notifyError('Blank.')]);
  });

  testFailures(startAsUser, passwordLinkRequested(), 'POST /password/reset/request');
});

describe('resetting the password', () => {
  const reset = passwordResetRequested({ token: 't1', ...typed });
  const toLogin = [
    replace('/login'),
    notifySuccess('Your password has been reset. Log in with the new one.'),
  ];

  test('sends the token of the link with the new password, and goes to the login', async () => {
    const sagas = startAsVisitor();
    expect(await sagas.dispatch(reset)).toEqual(toLogin);
    expect(sagas.sent()).toEqual([
      ['POST /password/reset/confirm', { token: 't1', plainPassword }],
    ]);
  });

  test('logs a user out first', async () => {
    const sagas = startAsUser();
    expect(await sagas.dispatch(reset)).toEqual([logoutRequested()]);
    expect(await sagas.dispatch(logoutSuccess())).toEqual(toLogin);
  });

  testFailures(startAsVisitor, reset, 'POST /password/reset/confirm');
});

describe('setting the first password', () => {
  const set = firstPasswordRequested({ token: 't1', ...typed });

  test('uses the link as a reset does, and goes to the login', async () => {
    const sagas = startAsVisitor();
    expect(await sagas.dispatch(set)).toEqual([
      replace('/login'),
      notifySuccess('Your password is set. Log in with it and your email.'),
    ]);
    expect(sagas.sent()).toEqual([
      ['POST /password/reset/confirm', { token: 't1', plainPassword }],
    ]);
  });

  testFailures(startAsVisitor, set, 'POST /password/reset/confirm');
});
