import { replace } from 'react-router-redux';
import { put, select } from 'typed-redux-saga';
import { callApi } from '../../shared/connectivity/context.ts';
import { notifySuccess } from '../../shared/notifications/notifications.actions.ts';
import { onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { reload } from '../../shared/resource/resource.saga.ts';
import { selectIsRegistrationOpen } from '../../shared/settings/settings.reducer.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { selectAuth } from '../auth/auth.reducer.ts';
import { profile } from '../profile/profile.reducer.ts';
import { disownRequested } from './email.actions.ts';
import { disownEmail } from './email.api.ts';

export function* doDisown({ payload }: ActionOf<typeof disownRequested>): Work {
  yield* callApi(disownEmail, payload);
  yield* reload(profile);
  const forVisitors = (yield* select(selectIsRegistrationOpen)) ? '/register' : '/login';
  yield* put(replace((yield* select(selectAuth)).isAuthenticated ? '/profile' : forVisitors));
  yield* put(notifySuccess('Your email is free again, and yours to use here.'));
}

export const watchDisown = onSubmit(disownRequested, doDisown);

export const disownFeature: Feature = { watchers: [watchDisown] };
