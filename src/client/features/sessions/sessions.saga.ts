import { isApiError } from '../../shared/connectivity/apiError.ts';
import { callApi } from '../../shared/connectivity/context.ts';
import { onEach, onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { onLoad, showChange } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { otherSessionsEndRequested, sessionEndRequested } from './sessions.actions.ts';
import { endOtherSessions, endSession, listSessions } from './sessions.api.ts';
import { sessions } from './sessions.reducer.ts';

export function* doEndSession({ payload: id }: ActionOf<typeof sessionEndRequested>): Work {
  try {
    yield* callApi(endSession, id);
  } catch (error) {
    // The API answers 403 for a session that has already ended, which is what the user wanted.
    if (!isApiError(error, 403)) throw error;
  }
  yield* showChange('That device is logged out.', sessions);
}

export function* doEndOtherSessions(): Work {
  yield* callApi(endOtherSessions);
  yield* showChange('Your other devices are logged out.', sessions);
}

export const watchSessions = onLoad(sessions, listSessions);
export const watchEndSession = onEach(sessionEndRequested, doEndSession);
export const watchEndOtherSessions = onSubmit(otherSessionsEndRequested, doEndOtherSessions);

export const sessionsFeature: Feature = {
  slices: [sessions],
  watchers: [watchSessions, watchEndSession, watchEndOtherSessions],
};
