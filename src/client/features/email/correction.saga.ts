import { put } from 'typed-redux-saga';
import { isApiError } from '../../shared/connectivity/apiError.ts';
import { callApi } from '../../shared/connectivity/context.ts';
import { notifySuccess } from '../../shared/notifications/notifications.actions.ts';
import { onSubmit, type Work } from '../../shared/request/request.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { confirmationStepEnded, confirmationStepStarted } from '../auth/auth.actions.ts';
import { startLoginStep } from '../auth/auth.saga.ts';
import { correctionRequested } from './email.actions.ts';
import { correctEmail } from './email.api.ts';

export function* doCorrect({ payload }: ActionOf<typeof correctionRequested>): Work {
  try {
    yield* callApi(correctEmail, payload);
  } catch (error) {
    if (yield* startLoginStep(error)) return;
    if (isApiError(error, 'invalid_challenge')) yield* put(confirmationStepEnded());
    throw error;
  }
  const email = payload.email.trim();
  yield* put(confirmationStepStarted({ ...payload, email }));
  yield* put(notifySuccess(`A new link is on its way to ${email}.`));
}

export const watchCorrect = onSubmit(correctionRequested, doCorrect);

export const correctionFeature: Feature = { watchers: [watchCorrect] };
