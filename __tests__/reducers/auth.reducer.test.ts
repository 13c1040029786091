import { describe, expect, test } from '@jest/globals';
import * as actions from '../../src/client/features/auth/auth.actions.ts';
import {
  auth,
  rememberedAuth,
  selectAuth,
  selectIsAdmin,
  selectIsSignedIn,
  selectUserId,
} from '../../src/client/features/auth/auth.reducer.ts';
import { logoutSuccess } from '../../src/client/shared/store/logout.ts';
import { testReducer } from '../support/unit/reducers.ts';

const ada = { userId: 'u1', username: 'ada' };
const unconfirmed = { challenge: 'c2', email: 'aad@example.test' };

const signedOut = { isAuthenticated: false, isRestoring: false, roles: [] };
const signedIn = { ...ada, isAuthenticated: true, isRestoring: false, roles: ['ROLE_USER'] };
const restoring = { ...signedIn, isRestoring: true };
const refused = { ...signedOut, errorMessage: 'Invalid credentials.' };
const awaitingCode = { ...signedOut, challenge: 'c1' };
const awaitingEmail = { ...signedOut, unconfirmed };

testReducer(auth.reducer, [
  ['starts signed out', undefined, { type: 'INIT' }, signedOut],
  [
    'keeps the message of a failed login',
    signedOut,
    actions.loginFailed({ message: 'Invalid credentials.', statusCode: 401 }),
    refused,
  ],
  ['forgets that message at the next attempt', refused, actions.loginRequested({}), signedOut],
  [
    'waits for a code instead of a confirmed email',
    awaitingEmail,
    actions.secondStepStarted({ challenge: 'c1' }),
    awaitingCode,
  ],
  [
    'waits for a confirmed email instead of a code',
    awaitingCode,
    actions.confirmationStepStarted(unconfirmed),
    awaitingEmail,
  ],
  [
    'keeps what the second step accepts',
    signedOut,
    actions.secondStepStarted({ challenge: 'c1', factors: ['passkey'], required: true }),
    { ...awaitingCode, factors: ['passkey'], required: true },
  ],
  [
    "forgets an earlier login's factors",
    { ...signedOut, factors: [], required: true },
    actions.secondStepStarted({ challenge: 'c1' }),
    awaitingCode,
  ],
  ['holds a login', awaitingCode, actions.loginHeld(), { ...awaitingCode, isHeld: true }],
  ['stops waiting for a code', awaitingCode, actions.secondStepAbandoned(), signedOut],
  [
    'stops waiting for a confirmed email',
    awaitingEmail,
    actions.confirmationStepEnded(),
    signedOut,
  ],
  [
    'replaces the roles',
    signedIn,
    actions.rolesReceived(['ROLE_ADMIN']),
    { ...signedIn, roles: ['ROLE_ADMIN'] },
  ],
  [
    'keeps only the roles when a login completes',
    {
      ...refused,
      challenge: 'c1',
      unconfirmed,
      isHeld: true,
      isRestoring: true,
      roles: ['ROLE_USER'],
    },
    actions.loginCompleted(ada),
    signedIn,
  ],
  ['starts restoring a session', signedIn, actions.restoreStarted(), restoring],
  ['finishes restoring a session', restoring, actions.restoreFinished(), signedIn],
  ['forgets the user at a logout', signedIn, logoutSuccess(), signedOut],
]);

describe('the preloaded state', () => {
  test.each([
    ['has the remembered user, without roles', ada, { ...signedIn, roles: [] }],
    ['is signed out when nobody is remembered', undefined, signedOut],
    ['is signed out when the stored profile is incomplete', { userId: 'u1' }, signedOut],
  ])('%s', (_title, profile, state) => {
    expect(rememberedAuth({ read: (key) => ({ profile })[key] })).toEqual(state);
  });
});

describe('selectors', () => {
  test('selectAuth reads state.auth', () => {
    expect(selectAuth({ auth: signedIn })).toBe(signedIn);
  });

  test('selectUserId is empty for a visitor', () => {
    expect(selectUserId({ auth: signedIn })).toBe('u1');
    expect(selectUserId({ auth: signedOut })).toBe('');
  });

  test('selectIsSignedIn waits until the session is restored', () => {
    expect(selectIsSignedIn({ auth: signedIn })).toBe(true);
    expect(selectIsSignedIn({ auth: restoring })).toBe(false);
    expect(selectIsSignedIn({ auth: signedOut })).toBe(false);
  });

  test('selectIsAdmin looks for ROLE_ADMIN', () => {
    expect(selectIsAdmin({ auth: { ...signedIn, roles: ['ROLE_USER', 'ROLE_ADMIN'] } })).toBe(true);
    expect(selectIsAdmin({ auth: signedIn })).toBe(false);
  });
});
