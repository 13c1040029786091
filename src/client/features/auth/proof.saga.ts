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

/** `fresh` makes a provider ask for its password, rather than wave the user through. */
export function* doLogInAgain(): Work {
  const here = yield* select(selectLocation);
  // Both happen within the click, so React renders once and the page's guard never redirects.
  yield* put(logoutRequested());
  yield* put(replace(`/login${returnTo(here).replace('?', '?fresh&')}`));
}

export const watchLoadProof = onLatest(proofRequested, doLoadProof);
export const watchLogInAgain = onEvent(freshLoginChosen, doLogInAgain);

export const proofFeature: Feature = {
  slices: [proof],
  watchers: [watchLoadProof, watchLogInAgain],
};
