import { replace } from 'react-router-redux';
import { put, select } from 'typed-redux-saga';
import { callApi } from '../../shared/connectivity/context.ts';
import { notifySuccess } from '../../shared/notifications/notifications.actions.ts';
import { onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { reload } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { selectAuth } from '../auth/auth.reducer.ts';
import { farewell } from '../auth/farewell.saga.ts';
import { profile } from '../profile/profile.reducer.ts';
import { watchResend } from '../profile/profile.saga.ts';
import { undoRequested, verifyRequested } from './email.actions.ts';
import { undoEmailChange, verifyEmail } from './email.api.ts';

export function* doVerify({ payload }: ActionOf<typeof verifyRequested>): Work {
  yield* callApi(verifyEmail, payload);
  yield* reload(profile);
  yield* put(replace((yield* select(selectAuth)).isAuthenticated ? '/profile' : '/login'));
  yield* put(notifySuccess('Your email address is confirmed.'));
}

export function* doUndo({ payload }: ActionOf<typeof undoRequested>): Work {
  yield* callApi(undoEmailChange, payload);
  yield* farewell('Your old address is back. Now choose a new password.', '/forgot-password');
}

export const watchVerify = onSubmit(verifyRequested, doVerify);
export const watchUndo = onSubmit(undoRequested, doUndo);

export const emailFeature: Feature = {
  watchers: [watchVerify, watchResend, watchUndo],
};
