import { put } from 'typed-redux-saga';
import { isApiError } from '../../shared/connectivity/apiError.ts';
import { onSubmit, type Work } from '../../shared/request/request.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { secondStepAbandoned } from '../auth/auth.actions.ts';
import { attemptLogin } from '../auth/auth.saga.ts';
import { secondStepRequested } from './totp.actions.ts';
import { passSecondFactor } from './totp.api.ts';

/** Runs the work of a login step, and returns to the first step if the login has expired. */
export function* atLoginStep(work: Work): Work {
  try {
    yield* work;
  } catch (error) {
    if (isApiError(error, 'invalid_challenge')) yield* put(secondStepAbandoned());
    throw error;
  }
}

export function* doSecondStep({ payload }: ActionOf<typeof secondStepRequested>): Work {
  yield* atLoginStep(attemptLogin(passSecondFactor, payload));
}

export const watchSecondStep = onSubmit(secondStepRequested, doSecondStep);

export const secondStepFeature: Feature = {
  watchers: [watchSecondStep],
};
