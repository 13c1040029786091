import { put, select } from 'typed-redux-saga';
import { callApi } from '../../shared/connectivity/context.ts';
import { notifySuccess } from '../../shared/notifications/notifications.actions.ts';
import { onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { onLoad, showChange } from '../../shared/resource/resource.saga.ts';
import { selectSettings } from '../../shared/settings/settings.reducer.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { renewalRequested } from '../auth/auth.actions.ts';
import { selectUserId } from '../auth/auth.reducer.ts';
import {
  emailChangeCancelRequested,
  profileUpdateRequested,
  resendRequested,
} from './profile.actions.ts';
import { cancelEmailChange, getProfile, resendVerification, updateProfile } from './profile.api.ts';
import { profile } from './profile.reducer.ts';

/** Chooses the success message. Unless verification is off, a new email must first be confirmed. */
function* describeUpdate(email = ''): Work<string> {
  const { data: before } = yield* select(profile.select);
  const { emailVerification } = yield* select(selectSettings);
  const address = email.trim();
  const isNew = address !== '' && address.toLowerCase() !== before?.email.toLowerCase();
  return emailVerification === 'off' || !isNew
    ? 'Your changes are saved.'
    : `Saved. To finish, use the link that we sent to ${address}.`;
}

export function* doUpdateProfile({ payload }: ActionOf<typeof profileUpdateRequested>): Work {
  const userId = yield* select(selectUserId);
  const outcome = yield* describeUpdate(payload.email);
  yield* callApi(updateProfile, userId, payload);
  yield* put(renewalRequested());
  yield* showChange(outcome, profile);
}

export function* doCancelEmailChange(): Work {
  yield* callApi(cancelEmailChange, yield* select(selectUserId));
  yield* showChange('Your email address stays as it is.', profile);
}

export function* doResend({ payload }: ActionOf<typeof resendRequested>): Work {
  yield* callApi(resendVerification, payload);
  yield* put(notifySuccess('If the address awaits confirmation, a new link is on its way.'));
}

export const watchProfile = onLoad(profile, getProfile);
export const watchUpdateProfile = onSubmit(profileUpdateRequested, doUpdateProfile);
export const watchCancelEmailChange = onSubmit(emailChangeCancelRequested, doCancelEmailChange);
export const watchResend = onSubmit(resendRequested, doResend);

export const profileFeature: Feature = {
  slices: [profile],
  watchers: [watchProfile, watchUpdateProfile, watchCancelEmailChange, watchResend],
};
