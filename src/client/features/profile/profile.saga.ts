import { put, select } from 'typed-redux-saga';
import { callApi } from '../../shared/connectivity/context.ts';
import { notifySuccess } from '../../shared/notifications/notifications.actions.ts';
import { onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { onLoad, reload } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { renewalRequested } from '../auth/auth.actions.ts';
import { selectUserId } from '../auth/auth.reducer.ts';
import { emailChangeCancelRequested, profileUpdateRequested } from './profile.actions.ts';
import { cancelEmailChange, getProfile, updateProfile } from './profile.api.ts';
import { profile } from './profile.reducer.ts';

function* doUpdateProfile({ payload }: ActionOf<typeof profileUpdateRequested>): Work {
  const userId = yield* select(selectUserId);
  yield* callApi(updateProfile, userId, payload);
  yield* reload(profile);
  yield* put(renewalRequested());
  yield* put(notifySuccess('Your changes are saved.'));
}

function* doCancelEmailChange(): Work {
  yield* callApi(cancelEmailChange, yield* select(selectUserId));
  yield* reload(profile);
  yield* put(notifySuccess('Your email address stays as it is.'));
}

export const profileFeature: Feature = {
  slices: [profile],
  watchers: [
    onLoad(profile, getProfile),
    onSubmit(profileUpdateRequested, doUpdateProfile),
    onSubmit(emailChangeCancelRequested, doCancelEmailChange),
  ],
};
