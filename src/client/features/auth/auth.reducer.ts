import type { EmailCorrection } from '../../../contract/email.ts';
import type { SecondStepOptions } from '../../../contract/second-factor.ts';
import type { Storage } from '../../shared/connectivity/storage.ts';
import { logoutSuccess } from '../../shared/store/logout.ts';
import { defineSlice, type State } from '../../shared/store/slice.ts';
import {
  confirmationStepEnded,
  confirmationStepStarted,
  loginCompleted,
  loginFailed,
  loginHeld,
  loginRequested,
  restoreFinished,
  restoreStarted,
  rolesReceived,
  secondStepAbandoned,
  secondStepStarted,
} from './auth.actions.ts';
import { getRemembered } from './identity.ts';

/** The `SecondStepOptions` belong to `challenge`. */
interface AuthState extends SecondStepOptions {
  isAuthenticated: boolean;
  /** True until the server has said whether this browser's session is still alive. */
  isRestoring: boolean;
  userId?: string;
  username?: string;
  roles: string[];
  errorMessage?: string;
  /** Present while a login waits for its second step. */
  challenge?: string;
  /** True from `loginHeld` until the login completes. */
  isHeld?: boolean;
  /** Present while a login waits for its email to be confirmed. */
  unconfirmed?: EmailCorrection;
}

const SIGNED_OUT: AuthState = { isAuthenticated: false, isRestoring: false, roles: [] };

export const auth = defineSlice('auth', SIGNED_OUT, (on) => [
  on(loginRequested, (state) => ({ ...state, errorMessage: undefined })),
  on(loginFailed, (state, { message }) => ({ ...state, errorMessage: message })),
  on(secondStepStarted, (state, { challenge, factors, required }) => ({
    ...state,
    challenge,
    factors,
    required,
    unconfirmed: undefined,
  })),
  on(confirmationStepStarted, (state, unconfirmed) => ({
    ...state,
    challenge: undefined,
    unconfirmed,
  })),
  on(confirmationStepEnded, (state) => ({ ...state, unconfirmed: undefined })),
  on(secondStepAbandoned, (state) => ({ ...state, challenge: undefined })),
  on(loginHeld, (state) => ({ ...state, isHeld: true })),
  on(rolesReceived, (state, roles) => ({ ...state, roles })),
  on(loginCompleted, ({ roles }, user) => ({
    ...user,
    roles,
    isAuthenticated: true,
    isRestoring: false,
  })),
  on(restoreStarted, (state) => ({ ...state, isRestoring: true })),
  on(restoreFinished, (state) => ({ ...state, isRestoring: false })),
  on(logoutSuccess, () => SIGNED_OUT),
]);

/** The state to preload, so that the first render already shows who is signed in. */
export function rememberedAuth(storage: Storage): AuthState {
  const user = getRemembered(storage);
  return { ...SIGNED_OUT, ...user, isAuthenticated: Boolean(user) };
}

export const selectAuth = auth.select;

/** The signed-in user's id, or '' for a visitor. */
export const selectUserId = (state: State): string => selectAuth(state).userId ?? '';

/** Whether a user is signed in and the session is no longer being restored. */
export const selectIsSignedIn = (state: State): boolean =>
  selectAuth(state).isAuthenticated && !selectAuth(state).isRestoring;

export const selectIsAdmin = (state: State): boolean =>
  selectAuth(state).roles.includes('ROLE_ADMIN');
