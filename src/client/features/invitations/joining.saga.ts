import { replace } from 'react-router-redux';
import { put } from 'typed-redux-saga';
import { requireBody } from '../../shared/connectivity/api.ts';
import { callApi } from '../../shared/connectivity/context.ts';
import { notifySuccess } from '../../shared/notifications/notifications.actions.ts';
import { onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { onLoad, reload } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { accountPage } from '../accounts/accountPage.ts';
import { profile } from '../profile/profile.reducer.ts';
import { invitationAcceptRequested } from './invitations.actions.ts';
import { accept, previewLink } from './invitations.api.ts';
import { invitation } from './invitations.reducer.ts';

export function* doAccept({ payload }: ActionOf<typeof invitationAcceptRequested>): Work {
  const account = requireBody(yield* callApi(accept, payload), 'id');
  // Accepting an invitation also confirms the user's email, which the profile shows.
  yield* reload(profile);
  yield* put(replace(accountPage(account.id)));
  yield* put(notifySuccess(`You have joined ${account.name}.`));
}

export const watchInvitation = onLoad(invitation, previewLink);
export const watchAccept = onSubmit(invitationAcceptRequested, doAccept);

export const joiningFeature: Feature = {
  slices: [invitation],
  watchers: [watchInvitation, watchAccept],
};
