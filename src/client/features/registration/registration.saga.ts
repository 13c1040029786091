import { replace } from 'react-router-redux';
import { call, put, select } from 'typed-redux-saga';
import type { RegisterReply } from '../../../contract/registration.ts';
import { toFailure } from '../../shared/connectivity/apiError.ts';
import { callApi } from '../../shared/connectivity/context.ts';
import type { Reply } from '../../shared/connectivity/fetchReply.ts';
import { selectReturnSuffix } from '../../shared/navigation/returnAddress.ts';
import { notifySuccess } from '../../shared/notifications/notifications.actions.ts';
import { onEvent, onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { selectSettings } from '../../shared/settings/settings.reducer.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { loginSucceeded, secondStepStarted } from '../auth/auth.actions.ts';
import {
  registerFailed,
  registerRequested,
  registerSucceeded,
  type RegistrationValues,
} from './registration.actions.ts';
import { register } from './registration.api.ts';
import { registration } from './registration.reducer.ts';

const importCardSaga = () => import('../cards/withCard.saga.ts');

function* send(values: RegistrationValues): Work<Reply<RegisterReply | undefined>> {
  if (!(yield* select(selectSettings)).stripePublishableKey)
    return yield* callApi(register, values);
  const { withCard } = yield* call(importCardSaga);
  return yield* withCard((card) => callApi(register, { ...values, card }));
}

/** The new user must set up a second factor, which the login page leads them through. */
function* leadToSetup(challenge: string): Work {
  yield* put(secondStepStarted({ challenge, factors: [] }));
  yield* put(replace(`/login${yield* select(selectReturnSuffix)}`));
}

export function* doRegister({ payload }: ActionOf<typeof registerRequested>): Work {
  try {
    const { body } = yield* send(payload);
    if (body?.challenge) return yield* leadToSetup(body.challenge);
    // An external API may accept the sign-up with an empty reply.
    yield* put(registerSucceeded({ token: body?.token, message: body?.msg ?? '' }));
  } catch (error) {
    yield* put(registerFailed(toFailure(error)));
    throw error;
  }
}

export function* doRegisterSucceeded({ payload }: ActionOf<typeof registerSucceeded>): Work {
  if (!payload.token) return;
  yield* put(loginSucceeded({ idToken: payload.token }));
  yield* put(notifySuccess('You are registered. Welcome!'));
}

export const watchRegister = onSubmit(registerRequested, doRegister);
export const watchRegisterSucceeded = onEvent(registerSucceeded, doRegisterSucceeded);

export const registrationFeature: Feature = {
  slices: [registration],
  watchers: [watchRegister, watchRegisterSucceeded],
};
