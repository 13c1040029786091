import { put, spawn } from 'typed-redux-saga';
import { restoreStarted } from '../features/auth/auth.actions.ts';
import { loginWatchers } from '../features/auth/auth.saga.ts';
import { logoutWatchers } from '../features/auth/logout.saga.ts';
import { sessionWatchers } from '../features/auth/session.saga.ts';
import type { Work } from '../shared/request/request.saga.ts';

/**
 * Starts the login, logout and session watchers, and restores the session. Other features' watchers
 * start when a page calls `useFeature`.
 */
export function* rootSaga(): Work {
  for (const watcher of [...loginWatchers, ...logoutWatchers, ...sessionWatchers]) {
    yield* spawn(watcher);
  }
  yield* put(restoreStarted());
}
