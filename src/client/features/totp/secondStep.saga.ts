import { put } from 'typed-redux-saga';
import { isApiError } from '../../shared/connectivity/apiError.ts';
import { onSubmit, type Work } from '../../shared/request/request.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { secondStepAbandoned } from '../auth/auth.actions.ts';
import { attemptLogin } from '../auth/auth.saga.ts';
import { secondStepRequested } from './totp.actions.ts';
import { passSecondFactor } from './totp.api.ts';

export function* doSecondStep({ payload }: ActionOf<typeof secondStepRequested>): Work {
  try {
    yield* attemptLogin(passSecondFactor, payload);
  } catch (error) {
    if (isApiError(error, 'invalid_challenge')) yield* put(secondStepAbandoned());
    throw error;
  }
}

export const watchSecondStep = onSubmit(secondStepRequested, doSecondStep);

export const secondStepFeature: Feature = {
  watchers: [watchSecondStep],
};
