import { put } from 'typed-redux-saga';
import type { Answer, Api } from '../../shared/connectivity/api.ts';
import { isApiError } from '../../shared/connectivity/apiError.ts';
import { notifySuccess, notifyWarning } from '../../shared/notifications/notifications.actions.ts';
import { onEach, onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { onLoad, reload } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { account } from '../accounts/accounts.reducer.ts';
import { writeToAccount } from '../accounts/accounts.saga.ts';
import {
  invitationResendRequested,
  invitationRevokeRequested,
  inviteRequested,
} from './invitations.actions.ts';
import { invite, listInvitations, resend, revoke } from './invitations.api.ts';
import { invitations } from './invitations.reducer.ts';

function* changeInvitations(write: (api: Api) => Answer, message: string): Work {
  try {
    yield* writeToAccount(write);
    yield* put(notifySuccess(message));
  } catch (error) {
    if (!isApiError(error, 404)) throw error;
    yield* put(notifyWarning('That invitation is no longer pending. It may have been accepted.'));
    yield* reload(account);
  }
  yield* reload(invitations);
}

const doInvite = ({ payload: { id, ...input } }: ActionOf<typeof inviteRequested>): Work =>
  changeInvitations((api) => invite(api, id, input), `${input.email.trim()} is invited.`);

const doResend = ({ payload }: ActionOf<typeof invitationResendRequested>): Work =>
  changeInvitations((api) => resend(api, payload), 'A new link is on its way.');

const doRevoke = ({ payload }: ActionOf<typeof invitationRevokeRequested>): Work =>
  changeInvitations((api) => revoke(api, payload), 'The invitation is revoked.');

export const invitationsFeature: Feature = {
  slices: [invitations],
  watchers: [
    onLoad(invitations, listInvitations),
    onSubmit(inviteRequested, doInvite),
    onEach(invitationResendRequested, doResend),
    onEach(invitationRevokeRequested, doRevoke),
  ],
};
