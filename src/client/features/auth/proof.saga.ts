import { replace } from 'react-router-redux';
import { put, select } from 'typed-redux-saga';
import { callApi } from '../../shared/connectivity/context.ts';
import { selectLocation } from '../../shared/navigation/location.ts';
import { returnTo } from '../../shared/navigation/returnAddress.ts';
import { onEvent, onLatest, type Work } from '../../shared/request/request.saga.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { logoutRequested } from './auth.actions.ts';
import { freshLoginChosen, proofReceived, proofRequested } from './proof.actions.ts';
import { getProof } from './proof.api.ts';
import { proof } from './proof.reducer.ts';

export function* doLoadProof(): Work {
  try {
    yield* put(proofReceived((yield* callApi(getProof)).body));
  } catch {
    // The form stays as it is, and its submit reports whatever is wrong.
  }
}

/**
 * Logs out, and opens a login that returns to this page. `?fresh` makes a provider ask for
 * credentials again, even if the user is still logged in there.
 */
export function* doLogInAgain(): Work {
  const here = yield* select(selectLocation);
  // Both actions are put during the click. React therefore renders once, and the page's guard has
  // no chance to redirect the logged-out user itself.
  yield* put(logoutRequested());
  yield* put(replace(`/login${returnTo(here).replace('?', '?fresh&')}`));
}

export const watchLoadProof = onLatest(proofRequested, doLoadProof);
export const watchLogInAgain = onEvent(freshLoginChosen, doLogInAgain);

export const proofFeature: Feature = {
  slices: [proof],
  watchers: [watchLoadProof, watchLogInAgain],
};
