import type { Action } from 'redux';
import { eventChannel } from 'redux-saga';
import { delay, fork, put, select, takeEvery } from 'typed-redux-saga';
import { isApiError } from '../../shared/connectivity/apiError.ts';
import { callApi, getApi, getStorage } from '../../shared/connectivity/context.ts';
import {
  notificationDismissed,
  notifyWarning,
} from '../../shared/notifications/notifications.actions.ts';
import { onEvent, onLatest, type Work } from '../../shared/request/request.saga.ts';
import { selectHasFullApi } from '../../shared/settings/settings.reducer.ts';
import { logoutSuccess } from '../../shared/store/logout.ts';
import {
  loginCompleted,
  loginSucceeded,
  renewalRequested,
  restoreFinished,
  restoreStarted,
  sessionEnded,
  storageChanged,
  tokenRenewed,
} from './auth.actions.ts';
import { renewToken } from './auth.api.ts';
import { selectAuth } from './auth.reducer.ts';
import { getRemembered } from './identity.ts';
import { endServerSession } from './logout.saga.ts';

const RETRYING = 'The server cannot be reached. Trying again...';
const FIRST_WAIT_MS = 1000;
const LONGEST_WAIT_MS = 15_000;

/**
 * Asks for a token. If a user is remembered, it retries with a growing delay after any failure but
 * a 401, which means that the session has ended.
 */
function* renewUntilAnswered(): Work {
  for (let wait = FIRST_WAIT_MS; (yield* select(selectAuth)).isRestoring; wait *= 2) {
    try {
      yield* callApi(renewToken);
      break;
    } catch (error) {
      if (isApiError(error, 401) || !getRemembered(yield* getStorage())) break;
      yield* put(notifyWarning(RETRYING));
      yield* delay(Math.min(wait, LONGEST_WAIT_MS));
    }
  }
  yield* put(notificationDismissed(RETRYING));
}

export function* doRestore(): Work {
  const storage = yield* getStorage();
  const idToken = storage.read('id_token');
  try {
    if (!(yield* select(selectHasFullApi))) {
      yield* put(typeof idToken === 'string' ? loginSucceeded({ idToken }) : sessionEnded());
    } else if (storage.read('logoutPending')) yield* fork(endServerSession);
    else yield* renewUntilAnswered();
  } finally {
    yield* put(restoreFinished());
  }
}

/** Follows a login, a logout or a new username in another tab. */
export function* doFollowStorage(): Work {
  const remembered = getRemembered(yield* getStorage());
  const { userId, username, isHeld } = yield* select(selectAuth);
  // Any tab that opens now finds the new session. Following it would take the secrets off this page.
  if (isHeld && !userId) return;
  if (remembered?.userId === userId) {
    if (remembered && remembered.username !== username) yield* put(loginCompleted(remembered));
    return;
  }
  (yield* getApi()).tokens.set(undefined);
  yield* put(logoutSuccess());
  if (remembered) yield* put(restoreStarted());
}

export function* doRenew(): Work {
  if (yield* select(selectHasFullApi)) yield* callApi(renewToken);
}

/** Turns token renewals, the end of the session and other tabs' storage changes into actions. */
export function* watchOutside(): Work {
  const { tokens } = yield* getApi();
  const events = eventChannel<Action>((emit) => {
    const listening = new AbortController();
    const { signal } = listening;
    tokens.listen((idToken) => emit(idToken ? tokenRenewed({ idToken }) : sessionEnded()));
    addEventListener('storage', () => emit(storageChanged()), { signal });
    // A page restored from the back/forward cache has missed the storage events in between.
    addEventListener('pageshow', (event) => event.persisted && emit(storageChanged()), { signal });
    return () => listening.abort();
  });
  yield* takeEvery(events, function* (action) {
    yield* put(action);
  });
}

export const watchRestore = onEvent(restoreStarted, doRestore);
export const watchFollowStorage = onEvent(storageChanged, doFollowStorage);
export const watchRenew = onLatest(renewalRequested, doRenew);

export const sessionWatchers = [watchOutside, watchRestore, watchFollowStorage, watchRenew];
