// The project's own tests use `runSaga`. These keep the other ways in docs/testing.md working.
import { expect, test } from '@jest/globals';
import { call, getContext, put } from 'redux-saga/effects';
import { expectSaga, testSaga } from 'redux-saga-test-plan';
import * as matchers from 'redux-saga-test-plan/matchers';
import { loginRequested, loginSucceeded } from '../../src/client/features/auth/auth.actions.ts';
import { login } from '../../src/client/features/auth/auth.api.ts';
import { doLogin } from '../../src/client/features/auth/auth.saga.ts';
import { invitationAcceptRequested } from '../../src/client/features/invitations/invitations.actions.ts';
import { accept } from '../../src/client/features/invitations/invitations.api.ts';
import { doAccept } from '../../src/client/features/invitations/joining.saga.ts';
import { notifySuccess } from '../../src/client/shared/notifications/notifications.actions.ts';

const credentials = { username: 'ada', password: 'correct horse' };
const api = {};

test('stepping the generator', () => {
  const steps = doLogin(loginRequested(credentials));
  expect(steps.next().value).toEqual(getContext('api'));
  expect(steps.next(api).value).toEqual(call(login, api, credentials));
  expect(steps.next('a token').value).toEqual(put(loginSucceeded({ idToken: 'a token' })));
  expect(steps.next().done).toBe(true);
});

test('expectSaga', () =>
  expectSaga(doAccept, invitationAcceptRequested({ token: 't1' }))
    .withState({})
    .provide([[matchers.call.fn(accept), { body: { id: 'a1', name: 'Team' } }]])
    .put(notifySuccess('You have joined Team.'))
    .run());

test('testSaga', () => {
  testSaga(doLogin, loginRequested(credentials))
    .next()
    .getContext('api')
    .next(api)
    .call(login, api, credentials)
    .next('a token')
    .put(loginSucceeded({ idToken: 'a token' }))
    .next()
    .isDone();
});
