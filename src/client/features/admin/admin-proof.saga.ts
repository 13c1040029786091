import { put, select, take } from 'typed-redux-saga';
import { requireBody } from '../../shared/connectivity/api.ts';
import { isApiError } from '../../shared/connectivity/apiError.ts';
import { callApi, type Endpoint, getApi } from '../../shared/connectivity/context.ts';
import { locationChanged } from '../../shared/navigation/location.ts';
import { CANCELLED, onSubmit, type Work } from '../../shared/request/request.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import { callAsync } from '../../shared/store/callAsync.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { proofReceived } from '../auth/proof.actions.ts';
import { proof as ownProof } from '../auth/proof.reducer.ts';
import {
  adminProofRequested,
  proofCancelled,
  proofIssued,
  proofPrompted,
} from './admin-proof.actions.ts';
import { createProof, getProofNeeds, withProof } from './admin-proof.api.ts';
import { adminProof } from './admin-proof.reducer.ts';

export function* doProve({ payload }: ActionOf<typeof adminProofRequested>): Work {
  yield* put(proofIssued(requireBody(yield* callApi(createProof, payload), 'proof').proof));
}

/** Returns once there is a new proof. Throws `CANCELLED` if the admin cancels or leaves the page. */
function* obtainProof(): Work {
  const { needs, ...factors } = requireBody(yield* callApi(getProofNeeds), 'needs');
  const needsFactor = factors.needsCode || factors.needsPasskey;
  if (needs === 'nothing' && !needsFactor) return yield* doProve(adminProofRequested({}));
  yield* put(proofReceived({ needs }));
  yield* put(proofPrompted(factors));
  const outcome = yield* take([proofIssued.type, proofCancelled.type, locationChanged.type]);
  if (locationChanged.match(outcome)) yield* put(proofCancelled());
  if (!proofIssued.match(outcome)) throw CANCELLED;
}

/**
 * Like `callApi`, for a change that may need proof. If the server asks for one, the admin confirms
 * in a dialog, and the call is repeated. If they cancel, the worker ends here with no message.
 */
export function* callWithProof<Args extends unknown[], Result>(
  endpoint: Endpoint<Args, Result>,
  ...args: Args
): Work<Result> {
  function* attempt(): Work<Result> {
    const api = yield* getApi();
    const { proof } = yield* select(adminProof.select);
    return yield* callAsync(endpoint, proof ? withProof(api, proof) : api, ...args);
  }
  try {
    return yield* attempt();
  } catch (error) {
    if (!isApiError(error, 'proof_required')) throw error;
  }
  yield* obtainProof();
  return yield* attempt();
}

export const watchProve = onSubmit(adminProofRequested, doProve);

export const adminProofFeature: Feature = {
  slices: [adminProof, ownProof],
  watchers: [watchProve],
};
