import type { ProofInput } from '../../../contract/passwords.ts';
import { isApiError } from '../../shared/connectivity/apiError.ts';
import { callApi } from '../../shared/connectivity/context.ts';
import { onEach, onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { onLoad, showChange } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import {
  otherSessionsEndRequested,
  provenEndRequested,
  provenOthersEndRequested,
  sessionEndRequested,
} from './sessions.actions.ts';
import { endOtherSessions, endSession, listSessions } from './sessions.api.ts';
import { sessions } from './sessions.reducer.ts';

function* endOne(id: string, proof?: ProofInput): Work {
  try {
    yield* callApi(endSession, id, proof);
  } catch (error) {
    // The API answers 403 for a session that has already ended, which is what the user wanted.
    const wantsProof =
      isApiError(error, 'proof_required') || isApiError(error, 'fresh_login_required');
    if (wantsProof || !isApiError(error, 403)) throw error;
  }
  yield* showChange('That device is logged out.', sessions);
}

function* endOthers(proof?: ProofInput): Work {
  yield* callApi(endOtherSessions, proof);
  yield* showChange('Your other devices are logged out.', sessions);
}

export function* doEndSession({ payload: id }: ActionOf<typeof sessionEndRequested>): Work {
  yield* endOne(id);
}

export function* doEndOtherSessions(): Work {
  yield* endOthers();
}

export function* doProvenEnd({
  payload: { id, ...proof },
}: ActionOf<typeof provenEndRequested>): Work {
  yield* endOne(id, proof);
}

export function* doProvenEndOthers({ payload }: ActionOf<typeof provenOthersEndRequested>): Work {
  yield* endOthers(payload);
}

export const watchSessions = onLoad(sessions, listSessions);
export const watchEndSession = onEach(sessionEndRequested, doEndSession);
export const watchEndOtherSessions = onSubmit(otherSessionsEndRequested, doEndOtherSessions);
export const watchProvenEnd = onSubmit(provenEndRequested, doProvenEnd);
export const watchProvenEndOthers = onSubmit(provenOthersEndRequested, doProvenEndOthers);

export const sessionsFeature: Feature = {
  slices: [sessions],
  watchers: [
    watchSessions,
    watchEndSession,
    watchEndOtherSessions,
    watchProvenEnd,
    watchProvenEndOthers,
  ],
};
