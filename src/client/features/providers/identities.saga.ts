import { replace } from 'react-router-redux';
import { call, put, select } from 'typed-redux-saga';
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

function* doLink({ payload }: ActionOf<typeof linkRequested>): Work {
  const { body } = yield* callApi(beginLink, payload, returnTo(yield* select(selectLocation)));
  yield* call(leaveFor, body.url);
}

function* doConfirmLink({ payload }: ActionOf<typeof confirmLinkRequested>): Work {
  const { body } = yield* callApi(confirmLink, payload);
  yield* put(notifySuccess(`You can now log in with ${body.linked}.`));
  yield* put(replace(SECURITY_PAGE));
}

function* doUnlink({ payload }: ActionOf<typeof unlinkRequested>): Work {
  yield* callApi(unlink, payload);
  yield* showChange('The link is removed.', identities);
}

export const identitiesFeature: Feature = {
  slices: [identities],
  watchers: [
    onLoad(identities, listIdentities),
    onSubmit(linkRequested, doLink),
    onSubmit(confirmLinkRequested, doConfirmLink),
    onSubmit(unlinkRequested, doUnlink),
  ],
};
