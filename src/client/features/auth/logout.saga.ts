import { call, put, select } from 'typed-redux-saga';
import { callApi, getApi, getStorage } from '../../shared/connectivity/context.ts';
import { writeCookie } from '../../shared/connectivity/storage.ts';
import { notifyWarning } from '../../shared/notifications/notifications.actions.ts';
import { onEvent, type Work } from '../../shared/request/request.saga.ts';
import { selectHasFullApi, selectSettings } from '../../shared/settings/settings.reducer.ts';
import type { Settings } from '../../shared/settings/settings.ts';
import { logoutSuccess } from '../../shared/store/logout.ts';
import { logoutRequested, sessionEnded } from './auth.actions.ts';
import { logout } from './auth.api.ts';
import { selectAuth } from './auth.reducer.ts';

export function* forgetUser(): Work {
  const storage = yield* getStorage();
  storage.remove('id_token');
  storage.remove('profile');
  (yield* getApi()).tokens.set(undefined);
  yield* put(logoutSuccess());
}

function logoutCookie({ publicUrl: url, sessionTtl = 2592000 }: Settings): string {
  const cookie = `foyer_logout=${encodeURIComponent(url)}; path=/; max-age=${sessionTtl}; samesite=lax`;
  return url.startsWith('https:') ? `__Host-${cookie}; secure` : cookie;
}

/**
 * Asks the server to end the session, and returns whether it did. Until then `logoutPending` stays
 * in storage, so that the next visit retries the logout instead of restoring the session.
 */
export function* sendLogout(): Work<boolean> {
  const storage = yield* getStorage();
  storage.write('logoutPending', true);
  try {
    yield* callApi(logout);
    storage.remove('logoutPending');
    return true;
  } catch {
    // An app's login reads the session cookie and runs no script, so it needs a cookie to stop it.
    yield* call(writeCookie, logoutCookie(yield* select(selectSettings)));
    return false;
  }
}

export function* endServerSession(): Work {
  if (yield* sendLogout()) return;
  yield* put(notifyWarning('You are logged out here. The server will be told on your next visit.'));
}

export function* doLogout(): Work {
  yield* forgetUser();
  if (yield* select(selectHasFullApi)) yield* endServerSession();
}

export function* doSessionEnded(): Work {
  if (!(yield* select(selectAuth)).isAuthenticated) return;
  yield* forgetUser();
  const { sessionNotice = 'Please log in again.' } = yield* select(selectSettings);
  yield* put(notifyWarning(`Your session has ended. ${sessionNotice}`));
}

export const watchLogout = onEvent(logoutRequested, doLogout);
export const watchSessionEnded = onEvent(sessionEnded, doSessionEnded);

export const logoutWatchers = [watchLogout, watchSessionEnded];
