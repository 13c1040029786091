import { replace } from 'react-router-redux';
import { put } from 'typed-redux-saga';
import { requireBody } from '../../shared/connectivity/api.ts';
import { isApiError, toFailure } from '../../shared/connectivity/apiError.ts';
import { callApi } from '../../shared/connectivity/context.ts';
import { notifySuccess } from '../../shared/notifications/notifications.actions.ts';
import { onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { onLoad } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { loginSucceeded, secondStepStarted } from '../auth/auth.actions.ts';
import { setupRequested } from './setup.actions.ts';
import { checkSetupLink, createFirstAdmin } from './setup.api.ts';
import { setupLink } from './setup.reducer.ts';

export function* doSetup({ payload }: ActionOf<typeof setupRequested>): Work {
  try {
    const { token, challenge } = requireBody(yield* callApi(createFirstAdmin, payload), 'msg');
    // This comes first, because a login in place of another user's cancels the worker.
    yield* put(replace('/admin/overview'));
    // Without a token the login waits at a step, and the page's guard sends the admin to log in.
    if (challenge) yield* put(secondStepStarted({ challenge, factors: [] }));
    if (token) yield* put(loginSucceeded({ idToken: token }));
    yield* put(notifySuccess('You are the first admin. Welcome!'));
  } catch (error) {
    if (!isApiError(error, 'invalid_link')) throw error;
    yield* put(setupLink.failed(toFailure(error)));
  }
}

export const watchSetupLink = onLoad(setupLink, checkSetupLink);
export const watchSetup = onSubmit(setupRequested, doSetup);

export const setupFeature: Feature = {
  slices: [setupLink],
  watchers: [watchSetupLink, watchSetup],
};
