import { expect, test } from '@jest/globals';
import { loginSucceeded } from '../../src/client/features/auth/auth.actions.ts';
import {
  codeAbandoned,
  codeLoginChosen,
  codeSent,
} from '../../src/client/features/email-login/email-login.actions.ts';
import { emailLogin } from '../../src/client/features/email-login/email-login.reducer.ts';
import { locationChanged } from '../../src/client/shared/navigation/location.ts';
import { testReducer } from '../support/unit/reducers.ts';

const idle = { username: '' };
const named = { username: 'ada' };
const waiting = { username: 'ada', challenge: 'c1' };

testReducer(emailLogin.reducer, [
  ['has no name at first', undefined, { type: 'INIT' }, idle],
  ['keeps the name from the password form', idle, codeLoginChosen(named), named],
  ['waits for the code that was sent', idle, codeSent(waiting), waiting],
  ['keeps only the name after "Start again"', waiting, codeAbandoned(), named],
  ['keeps only the name on the next page', waiting, locationChanged({ pathname: '/' }), named],
  ['forgets both after a login', waiting, loginSucceeded({ idToken: 'jwt' }), idle],
]);

test('is selected from state.emailLogin', () => {
  expect(emailLogin.select({ emailLogin: waiting })).toBe(waiting);
});
