import { put } from 'typed-redux-saga';
import { isApiError } from '../../shared/connectivity/apiError.ts';
import { callApi } from '../../shared/connectivity/context.ts';
import { notifySuccess } from '../../shared/notifications/notifications.actions.ts';
import { onEach, onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { onLoad, reload } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { otherSessionsEndRequested, sessionEndRequested } from './sessions.actions.ts';
import { endOtherSessions, endSession, listSessions } from './sessions.api.ts';
import { sessions } from './sessions.reducer.ts';

function* doEndSession({ payload: id }: ActionOf<typeof sessionEndRequested>): Work {
  try {
    yield* callApi(endSession, id);
  } catch (error) {
    // One that has ended meanwhile is nobody's, and so is refused.
    if (!isApiError(error, 403)) throw error;
  }
  yield* reload(sessions);
  yield* put(notifySuccess('That device is logged out.'));
}

function* doEndOtherSessions(): Work {
  yield* callApi(endOtherSessions);
  yield* reload(sessions);
  yield* put(notifySuccess('Your other devices are logged out.'));
}

export const sessionsFeature: Feature = {
  slices: [sessions],
  watchers: [
    onLoad(sessions, listSessions),
    onEach(sessionEndRequested, doEndSession),
    onSubmit(otherSessionsEndRequested, doEndOtherSessions),
  ],
};
