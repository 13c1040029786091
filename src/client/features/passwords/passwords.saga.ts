import { put, select } from 'typed-redux-saga';
import { callApi } from '../../shared/connectivity/context.ts';
import { withPlainPassword } from '../../shared/form/newPassword.ts';
import { notifySuccess } from '../../shared/notifications/notifications.actions.ts';
import { onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { showChange } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { selectAuth, selectUserId } from '../auth/auth.reducer.ts';
import { farewell } from '../auth/farewell.saga.ts';
import { profile } from '../profile/profile.reducer.ts';
import {
  firstPasswordRequested,
  passwordChangeRequested,
  passwordLinkRequested,
  passwordResetRequested,
  resetLinkRequested,
} from './passwords.actions.ts';
import { changePassword, requestReset, resetPassword } from './passwords.api.ts';

export function* doChangePassword({ payload }: ActionOf<typeof passwordChangeRequested>): Work {
  yield* callApi(changePassword, yield* select(selectUserId), withPlainPassword(payload));
  yield* showChange('Your password has been changed.', profile);
}

export function* doRequestReset({ payload }: ActionOf<typeof resetLinkRequested>): Work {
  yield* callApi(requestReset, payload);
}

export function* doMailPasswordLink(): Work {
  const { username = '' } = yield* select(selectAuth);
  yield* callApi(requestReset, { username });
  yield* put(notifySuccess('Check your inbox for a link to set a password.'));
}

export function* doResetPassword({ payload }: ActionOf<typeof passwordResetRequested>): Work {
  yield* callApi(resetPassword, withPlainPassword(payload));
  yield* farewell('Your password has been reset. Log in with the new one.', '/login');
}

export function* doSetFirstPassword({ payload }: ActionOf<typeof firstPasswordRequested>): Work {
  yield* callApi(resetPassword, withPlainPassword(payload));
  yield* farewell('Your password is set. Log in with it and your email.', '/login');
}

export const watchChangePassword = onSubmit(passwordChangeRequested, doChangePassword);
export const watchRequestReset = onSubmit(resetLinkRequested, doRequestReset);
export const watchMailPasswordLink = onSubmit(passwordLinkRequested, doMailPasswordLink);
export const watchResetPassword = onSubmit(passwordResetRequested, doResetPassword);
export const watchSetFirstPassword = onSubmit(firstPasswordRequested, doSetFirstPassword);

export const passwordsFeature: Feature = {
  watchers: [
    watchChangePassword,
    watchRequestReset,
    watchMailPasswordLink,
    watchResetPassword,
    watchSetFirstPassword,
  ],
};
