import { replace } from 'react-router-redux';
import { put } from 'typed-redux-saga';
import { requireBody } from '../../shared/connectivity/api.ts';
import { isApiError } from '../../shared/connectivity/apiError.ts';
import { callApi } from '../../shared/connectivity/context.ts';
import { onSubmit, type Work } from '../../shared/request/request.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { device } from './device.reducer.ts';
import { devicePageWith } from './devicePage.ts';
import {
  deviceCodeExpired,
  deviceDecided,
  deviceDecisionRequested,
  deviceFound,
  deviceLookupRequested,
  deviceRefused,
} from './oauth.actions.ts';
import { decideOnDevice, findDevice } from './oauth.api.ts';

export function* doFindDevice({ payload }: ActionOf<typeof deviceLookupRequested>): Work {
  const request = requireBody(yield* callApi(findDevice, payload), 'app');
  // A step-up returns to the page's URL, so a code that is in the URL need not be typed again.
  if (request.needs === 'second_factor') yield* put(replace(devicePageWith(request.code)));
  yield* put(deviceFound(request));
}

export function* doDecideOnDevice({ payload }: ActionOf<typeof deviceDecisionRequested>): Work {
  try {
    yield* callApi(decideOnDevice, payload);
    yield* put(deviceDecided(payload.allow ? 'allowed' : 'denied'));
  } catch (error) {
    if (isApiError(error, 403)) {
      yield* put(deviceRefused());
      return;
    }
    if (isApiError(error, 400)) yield* put(deviceCodeExpired());
    throw error;
  }
}

export const watchFindDevice = onSubmit(deviceLookupRequested, doFindDevice);
export const watchDecideOnDevice = onSubmit(deviceDecisionRequested, doDecideOnDevice);

export const deviceFeature: Feature = {
  slices: [device],
  watchers: [watchFindDevice, watchDecideOnDevice],
};
