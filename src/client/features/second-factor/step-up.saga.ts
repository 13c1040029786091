import { replace } from 'react-router-redux';
import { put, select } from 'typed-redux-saga';
import { requireBody } from '../../shared/connectivity/api.ts';
import { callApi } from '../../shared/connectivity/context.ts';
import { selectLocation } from '../../shared/navigation/location.ts';
import { onEvent, onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { onLoad, reload } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { secondStepAbandoned, secondStepStarted } from '../auth/auth.actions.ts';
import { leaveFreshLogin } from '../auth/auth.saga.ts';
import { freshLoginUrl } from '../auth/freshLogin.ts';
import { stepUpRequested } from './second-factor.actions.ts';
import { beginStepUp, getStepUpNeeds } from './second-factor.api.ts';
import { stepUpNeeds } from './second-factor.reducer.ts';

/** The login page shows the step, and then returns to the current page. */
export function* doStepUp({ payload }: ActionOf<typeof stepUpRequested>): Work {
  try {
    const { type, ...step } = requireBody(yield* callApi(beginStepUp, payload), 'challenge');
    yield* put(
      secondStepStarted(type === 'second_factor_required' ? step : { ...step, factors: [] }),
    );
    yield* put(replace(freshLoginUrl(yield* select(selectLocation))));
  } catch (error) {
    // The login may have become too old to count as proof while the page was open.
    yield* reload(stepUpNeeds);
    throw error;
  }
}

export const watchStepUpNeeds = onLoad(stepUpNeeds, getStepUpNeeds);
export const watchStepUp = onSubmit(stepUpRequested, doStepUp);
/** "Start again" returns to the page that asked, which has a way back to the app. */
export const watchStepUpAbandoned = onEvent(secondStepAbandoned, leaveFreshLogin);

export const stepUpFeature: Feature = {
  slices: [stepUpNeeds],
  watchers: [watchStepUpNeeds, watchStepUp, watchStepUpAbandoned],
};
