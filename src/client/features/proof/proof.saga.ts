import { replace } from 'react-router-redux';
import { put, select } from 'typed-redux-saga';
import { selectLocation } from '../../shared/navigation/location.ts';
import { returnTo } from '../../shared/navigation/returnAddress.ts';
import { onEvent, type Work } from '../../shared/request/request.saga.ts';
import { onLoad } from '../../shared/resource/resource.saga.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { logoutRequested } from '../auth/auth.actions.ts';
import { freshLoginChosen } from './proof.actions.ts';
import { getProof } from './proof.api.ts';
import { proof } from './proof.reducer.ts';

function* doLogInAgain(): Work {
  const here = yield* select(selectLocation);
  yield* put(logoutRequested());
  yield* put(replace(`/login${returnTo(here).replace('?', '?fresh&')}`));
}

export const proofFeature: Feature = {
  slices: [proof],
  watchers: [onLoad(proof, getProof), onEvent(freshLoginChosen, doLogInAgain)],
};
