import { replace } from 'react-router-redux';
import { all, put, select, spawn, take } from 'typed-redux-saga';
import { notifySuccess } from '../../shared/notifications/notifications.actions.ts';
import type { Work } from '../../shared/request/request.saga.ts';
import { logoutSuccess } from '../../shared/store/logout.ts';
import { logoutRequested } from './auth.actions.ts';
import { selectAuth } from './auth.reducer.ts';

export function* doFarewell(message: string, page: string): Work {
  if ((yield* select(selectAuth)).isAuthenticated) {
    yield* all([take(logoutSuccess.type), put(logoutRequested())]);
  }
  yield* put(replace(page));
  yield* put(notifySuccess(message));
}

/**
 * Logs out, goes to `page`, and shows `message` there. Call it after a request that has ended all
 * of the user's sessions.
 */
export function* farewell(message: string, page: string): Work {
  // It is spawned, because the logout cancels the calling request and all its attached tasks.
  yield* spawn(doFarewell, message, page);
}
