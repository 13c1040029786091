import { describe, expect, test } from '@jest/globals';
import { registerSucceeded } from '../../src/client/features/registration/registration.actions.ts';
import {
  registration,
  selectInvitation,
  selectIsEmailTaken,
} from '../../src/client/features/registration/registration.reducer.ts';
import { locationChanged } from '../../src/client/shared/navigation/location.ts';
import { testReducer } from '../support/unit/reducers.ts';

const idle = { awaitsEmail: false };
const waiting = { awaitsEmail: true };

testReducer(registration.reducer, [
  ['awaits no email at first', undefined, { type: 'INIT' }, idle],
  ['awaits an email after a sign-up without a token', idle, registerSucceeded({}), waiting],
  ['awaits none after a sign-up with a token', idle, registerSucceeded({ token: 'jwt' }), idle],
  ['stops waiting on the next page', waiting, locationChanged({ pathname: '/login' }), idle],
]);

test('is selected from state.registration', () => {
  expect(registration.select({ registration: waiting })).toBe(waiting);
});

describe('selectInvitation', () => {
  const at = (hash) => ({ routing: { locationBeforeTransitions: { hash } } });

  test("reads the token and the email from the URL's fragment", () => {
    expect(selectInvitation(at('#token=t1&email=ada%40example.test'))).toEqual({
      invitation: 't1',
      email: 'ada@example.test',
    });
  });

  test.each(['', '#token=t1', '#email=ada%40example.test'])('finds none in "%s"', (hash) => {
    expect(selectInvitation(at(hash))).toBeUndefined();
  });
});

describe('selectIsEmailTaken', () => {
  const refused = (email) => ({ form: { REGISTER__REQUESTED: { submitErrors: { email } } } });
  const taken = refused('The email is already used.');

  test.each([
    ['is true when the server says so', taken, true],
    ['is false for another error on the email', refused('The email is not valid.'), false],
    ['is false for a form without errors', { form: { REGISTER__REQUESTED: {} } }, false],
    ['is false when there is no form', { form: {} }, false],
    ['is false with an external API', { ...taken, settings: { externalApi: '/api' } }, false],
  ])('%s', (_title, state, isTaken) => {
    expect(selectIsEmailTaken(state)).toBe(isTaken);
  });
});
