import { replace } from 'react-router-redux';
import { put, select } from 'typed-redux-saga';
import type { SecondStepOptions } from '../../../contract/second-factor.ts';
import { ApiError, isApiError, toFailure } from '../../shared/connectivity/apiError.ts';
import { callApi, type Endpoint, getApi, getStorage } from '../../shared/connectivity/context.ts';
import { selectLocation } from '../../shared/navigation/location.ts';
import { onEvent, onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { selectHasFullApi } from '../../shared/settings/settings.reducer.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import { logoutSuccess } from '../../shared/store/logout.ts';
import {
  confirmationStepStarted,
  loginCompleted,
  loginFailed,
  loginRequested,
  loginSucceeded,
  rolesReceived,
  secondStepStarted,
  tokenRenewed,
} from './auth.actions.ts';
import { login } from './auth.api.ts';
import { selectUserId } from './auth.reducer.ts';
import { isFresh, withoutFresh } from './freshLogin.ts';
import { readToken } from './identity.ts';

/** If the refusal is a login that waits at a step, has the login page show it, and returns true. */
export function* startLoginStep(error: unknown): Work<boolean> {
  const { type, challenge, email, factors, required } = error instanceof ApiError ? error.body : {};
  if (typeof challenge !== 'string') return false;
  if (type === 'second_factor_required') {
    yield* put(secondStepStarted({ challenge, ...({ factors, required } as SecondStepOptions) }));
  } else if (type === 'second_factor_setup_required') {
    yield* put(secondStepStarted({ challenge, factors: [] }));
  } else if (type === 'email_not_verified') {
    yield* put(confirmationStepStarted({ challenge, email: String(email) }));
  } else return false;
  return true;
}

/** Sends a factor, and leaves the user signed in or at a further step. A refusal is thrown on. */
export function* attemptLogin<Args extends unknown[]>(
  getToken: Endpoint<Args, string>,
  ...args: Args
): Work {
  try {
    yield* put(loginSucceeded({ idToken: yield* callApi(getToken, ...args) }));
  } catch (error) {
    if (yield* startLoginStep(error)) return;
    if (isApiError(error, 'email_not_verified')) yield* put(replace('/verify-email'));
    yield* put(loginFailed(toFailure(error)));
    throw error;
  }
}

export function* doLogin({ payload }: ActionOf<typeof loginRequested>): Work {
  yield* attemptLogin(login, payload);
}

export function* doAdoptToken({ payload: { idToken } }: ActionOf<typeof tokenRenewed>): Work {
  const { roles, ...user } = readToken(idToken);
  const previousUserId = yield* select(selectUserId);
  if (previousUserId && previousUserId !== user.userId) {
    (yield* getApi()).tokens.set(idToken);
    yield* put(logoutSuccess());
  }
  const storage = yield* getStorage();
  // With no refresh route, the token itself is all that can outlive a reload.
  if (!(yield* select(selectHasFullApi))) storage.write('id_token', idToken);
  storage.write('profile', user);
  yield* put(rolesReceived(roles));
  yield* put(loginCompleted(user));
}

/** Without `fresh`, the login page's guard sends a signed-in user on. */
export function* leaveFreshLogin(): Work {
  const { pathname, search, hash } = yield* select(selectLocation);
  if (isFresh(search)) yield* put(replace(pathname + withoutFresh(search) + hash));
}

export function* doLoginSucceeded(action: ActionOf<typeof loginSucceeded>): Work {
  (yield* getApi()).tokens.set(action.payload.idToken);
  (yield* getStorage()).remove('logoutPending');
  yield* doAdoptToken(action);
  yield* leaveFreshLogin();
}

export const watchLogin = onSubmit(loginRequested, doLogin);
export const watchLoginSucceeded = onEvent(loginSucceeded, doLoginSucceeded);
export const watchTokenRenewed = onEvent(tokenRenewed, doAdoptToken);

export const loginWatchers = [watchLogin, watchLoginSucceeded, watchTokenRenewed];
