import { describe, expect, test } from '@jest/globals';
import { replace } from 'react-router-redux';
import { registerField } from 'redux-form';
import { loginSucceeded, secondStepStarted } from '../../src/client/features/auth/auth.actions.ts';
import { tokenizeCard } from '../../src/client/features/cards/cardEntry.ts';
import {
  registerFailed,
  registerRequested,
  registerSucceeded,
} from '../../src/client/features/registration/registration.actions.ts';
import { registrationFeature } from '../../src/client/features/registration/registration.saga.ts';
import { stopSubmit } from '../../src/client/shared/form/redux-form.ts';
import { locationChanged } from '../../src/client/shared/navigation/location.ts';
import {
  notifyError,
  notifySuccess,
} from '../../src/client/shared/notifications/notifications.actions.ts';
import { ADA, formError, reply, tokenFor } from '../support/client/fakeServer.ts';
import { testFailures } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const token = tokenFor(ADA);
const user = { username: 'ada', email: ADA.email };
const signUp = registerRequested({ ...user, newPassword: 'one', newPasswordRepeated: 'two' });
const body = { ...user, plainPassword: { first: 'one', second: 'two' } };

const welcome = [
  registerSucceeded({ token, message: 'Created.' }),
  loginSucceeded({ idToken: token }),
  notifySuccess('You are registered. Welcome!'),
];

const start = (answer = { token, msg: 'Created.' }, options = {}) =>
  startSagas(registrationFeature, {
    routes: { 'POST /register': answer, 'POST /register/provider': answer },
    ...options,
  });

describe('signing up', () => {
  test('sends the form, and logs the new user in', async () => {
    const sagas = start();
    expect(await sagas.dispatch(signUp)).toEqual(welcome);
    expect(sagas.sent()).toEqual([['POST /register', body]]);
  });

  test('leads to a required set-up on the login page, and keeps the return URL', async () => {
    const search = '?redirect=%2Fprofile';
    const given = [locationChanged({ pathname: '/register', search, hash: '', action: 'PUSH' })];
    expect(await start({ msg: 'Created.', challenge: 'c1' }, { given }).dispatch(signUp)).toEqual([
      secondStepStarted({ challenge: 'c1', factors: [] }),
      replace(`/login${search}`),
    ]);
  });

  test("sends a provider's ticket in place of a password", async () => {
    const sagas = start();
    expect(await sagas.dispatch(registerRequested({ ...user, ticket: 't1' }))).toEqual(welcome);
    expect(sagas.sent()).toEqual([['POST /register/provider', { ...user, ticket: 't1' }]]);
  });

  test("adds the card's token when Stripe is set up", async () => {
    const sagas = start(undefined, {
      settings: { stripePublishableKey: 'pk_test' },
      stubs: [[tokenizeCard, () => 'ctoken_1']],
    });
    expect(await sagas.dispatch(signUp)).toEqual(welcome);
    expect(sagas.sent()).toEqual([['POST /register', { ...body, card: 'ctoken_1' }]]);
  });

  test.each([
    ['a reply without a token', { msg: 'Created.' }, 'Created.'],
    ['an empty 201', reply(201), ''],
    ['a 204', reply(204), ''],
    ['a reply of null', reply(201, null), ''],
  ])('waits for the email to be confirmed after %s', async (_title, answer, message) => {
    const sagas = start(answer);
    expect(await sagas.dispatch(signUp)).toEqual([registerSucceeded({ message })]);
    expect(sagas.state().registration).toEqual({ awaitsEmail: true });
  });

  test('shows a form error on its field', async () => {
    const given = [registerField(signUp.type, 'email', 'Field')];
    expect(await start(formError({ email: 'Taken.' }), { given }).dispatch(signUp)).toEqual([
      registerFailed({ message: 'Validation Failed', statusCode: 400 }),
      stopSubmit(signUp.type, { email: 'Taken.' }),
    ]);
  });

  testFailures(start, signUp, 'POST /register', (failure) => [
    registerFailed(failure),
    notifyError(failure.message),
  ]);
});
