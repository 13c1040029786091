import { replace } from 'react-router-redux';
import { call, put, select } from 'typed-redux-saga';
import { requireBody } from '../../shared/connectivity/api.ts';
import { callApi } from '../../shared/connectivity/context.ts';
import { selectLocation } from '../../shared/navigation/location.ts';
import { returnTo } from '../../shared/navigation/returnAddress.ts';
import { notifySuccess } from '../../shared/notifications/notifications.actions.ts';
import { onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { onLoad, showChange } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { leaveFor } from './leaveFor.ts';
import { confirmLinkRequested, linkRequested, unlinkRequested } from './providers.actions.ts';
import { beginLink, confirmLink, listIdentities, unlink } from './providers.api.ts';
import { identities } from './providers.reducer.ts';

export const SECURITY_PAGE = '/settings/security';

export function* doLink({ payload }: ActionOf<typeof linkRequested>): Work {
  const reply = yield* callApi(beginLink, payload, returnTo(yield* select(selectLocation)));
  yield* call(leaveFor, requireBody(reply, 'url').url);
}

export function* doConfirmLink({ payload }: ActionOf<typeof confirmLinkRequested>): Work {
  const { linked } = requireBody(yield* callApi(confirmLink, payload), 'linked');
  yield* put(notifySuccess(`You can now log in with ${linked}.`));
  yield* put(replace(SECURITY_PAGE));
}

export function* doUnlink({ payload }: ActionOf<typeof unlinkRequested>): Work {
  yield* callApi(unlink, payload);
  yield* showChange('The link is removed.', identities);
}

export const watchIdentities = onLoad(identities, listIdentities);
export const watchLink = onSubmit(linkRequested, doLink);
export const watchConfirmLink = onSubmit(confirmLinkRequested, doConfirmLink);
export const watchUnlink = onSubmit(unlinkRequested, doUnlink);

export const identitiesFeature: Feature = {
  slices: [identities],
  watchers: [watchIdentities, watchLink, watchConfirmLink, watchUnlink],
};
