import { put } from 'typed-redux-saga';
import { isApiError } from '../../shared/connectivity/apiError.ts';
import type { Endpoint } from '../../shared/connectivity/context.ts';
import { notifySuccess, notifyWarning } from '../../shared/notifications/notifications.actions.ts';
import { onEach, onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { onLoad, reload } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { account } from '../accounts/accounts.reducer.ts';
import { callInAccount } from '../accounts/accounts.saga.ts';
import {
  invitationResendRequested,
  invitationRevokeRequested,
  inviteRequested,
} from './invitations.actions.ts';
import { invite, listInvitations, resend, revoke } from './invitations.api.ts';
import { invitations } from './invitations.reducer.ts';

function* changeInvitations<Args extends unknown[]>(
  message: string,
  endpoint: Endpoint<Args, unknown>,
  ...args: Args
): Work {
  try {
    yield* callInAccount(endpoint, ...args);
    yield* put(notifySuccess(message));
  } catch (error) {
    if (!isApiError(error, 404)) throw error;
    yield* put(notifyWarning('That invitation is no longer pending. It may have been accepted.'));
    yield* reload(account);
  }
  yield* reload(invitations);
}

export function* doInvite({ payload: { id, ...input } }: ActionOf<typeof inviteRequested>): Work {
  yield* changeInvitations(`${input.email.trim()} is invited.`, invite, id, input);
}

export function* doResend({ payload }: ActionOf<typeof invitationResendRequested>): Work {
  yield* changeInvitations('A new link is on its way.', resend, payload);
}

export function* doRevoke({ payload }: ActionOf<typeof invitationRevokeRequested>): Work {
  yield* changeInvitations('The invitation is revoked.', revoke, payload);
}

export const watchInvitations = onLoad(invitations, listInvitations);
export const watchInvite = onSubmit(inviteRequested, doInvite);
export const watchResend = onEach(invitationResendRequested, doResend);
export const watchRevoke = onEach(invitationRevokeRequested, doRevoke);

export const invitationsFeature: Feature = {
  slices: [invitations],
  watchers: [watchInvitations, watchInvite, watchResend, watchRevoke],
};
