import { replace } from 'react-router-redux';
import { call, put, select } from 'typed-redux-saga';
import { ApiError, isApiError, toFailure } from '../../shared/connectivity/apiError.ts';
import { callApi } from '../../shared/connectivity/context.ts';
import { selectLocation } from '../../shared/navigation/location.ts';
import { selectReturnSuffix } from '../../shared/navigation/returnAddress.ts';
import { notifySuccess } from '../../shared/notifications/notifications.actions.ts';
import { onEvent, onSubmit, type Work } from '../../shared/request/request.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { loginFailed, loginSucceeded, secondStepStarted } from '../auth/auth.actions.ts';
import { leaveFor } from './leaveFor.ts';
import { newcomerArrived, providerAnswered, providerLoginRequested } from './providers.actions.ts';
import { beginLogin, sendAnswer } from './providers.api.ts';
import { newcomer } from './providers.reducer.ts';

function* doBeginLogin({ payload: id }: ActionOf<typeof providerLoginRequested>): Work {
  const returnSuffix = yield* select(selectReturnSuffix);
  const fresh = new URLSearchParams((yield* select(selectLocation)).search).has('fresh');
  const { body } = yield* callApi(beginLogin, id, { returnSuffix, fresh });
  yield* call(leaveFor, body.url);
}

/** Back to the login page, which asks for the second step, or shows what went wrong. */
function* takeRefusal(error: unknown): Work {
  const { challenge, returnSuffix = '' } = error instanceof ApiError ? error.body : {};
  const isHalfDone = isApiError(error, 'second_factor_required');
  yield* put(
    isHalfDone
      ? secondStepStarted({ challenge: String(challenge) })
      : loginFailed(toFailure(error)),
  );
  yield* put(replace(`/login${String(returnSuffix)}`));
  if (!isHalfDone) throw error;
}

function* doTakeAnswer({ payload: { id, query } }: ActionOf<typeof providerAnswered>): Work {
  try {
    const { body } = yield* callApi(sendAnswer, id, query);
    if (body.token) yield* put(loginSucceeded({ idToken: body.token }));
    if (body.linked) yield* put(notifySuccess(`You can now log in with ${body.linked}.`));
    if (body.newcomer) yield* put(newcomerArrived(body.newcomer));
    // The login page's guard checks the return address, and sends whoever is signed in there.
    yield* put(replace((body.newcomer ? '/register/provider' : '/login') + body.returnSuffix));
  } catch (error) {
    yield* takeRefusal(error);
  }
}

export const providersFeature: Feature = {
  slices: [newcomer],
  watchers: [
    onSubmit(providerLoginRequested, doBeginLogin),
    onEvent(providerAnswered, doTakeAnswer),
  ],
};
