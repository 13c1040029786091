import { put, select } from 'typed-redux-saga';
import { requireBody } from '../../shared/connectivity/api.ts';
import { isApiError } from '../../shared/connectivity/apiError.ts';
import { callApi } from '../../shared/connectivity/context.ts';
import { selectLocation } from '../../shared/navigation/location.ts';
import { notifyWarning } from '../../shared/notifications/notifications.actions.ts';
import { onEach, onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { onLoad, reload, showChange } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { callWithProof } from '../admin/admin-proof.saga.ts';
import * as actions from './api-keys.actions.ts';
import { createKey, listKeys, revokeKey } from './api-keys.api.ts';
import { apiKeys, isKeysPage, newApiKey } from './api-keys.reducer.ts';

export function* doCreateKey({ payload }: ActionOf<typeof actions.keyCreateRequested>): Work {
  const key = requireBody(yield* callWithProof(createKey, payload), 'key');
  const { pathname } = yield* select(selectLocation);
  yield* put(
    isKeysPage(pathname)
      ? actions.keyCreated(key)
      : notifyWarning('You left before the new API key was shown. Revoke it, and create another.'),
  );
  yield* reload(apiKeys);
}

export function* doRevokeKey({ payload }: ActionOf<typeof actions.keyRevokeRequested>): Work {
  try {
    yield* callApi(revokeKey, payload.id);
  } catch (error) {
    // A 404 means that somebody else was first.
    if (!isApiError(error, 404)) throw error;
  }
  yield* put(actions.keyRevoked(payload));
  yield* showChange('The key is revoked.', apiKeys);
}

export const watchApiKeys = onLoad(apiKeys, listKeys);
export const watchCreateKey = onSubmit(actions.keyCreateRequested, doCreateKey);
export const watchRevokeKey = onEach(actions.keyRevokeRequested, doRevokeKey);

export const apiKeysFeature: Feature = {
  slices: [apiKeys, newApiKey],
  watchers: [watchApiKeys, watchCreateKey, watchRevokeKey],
};
