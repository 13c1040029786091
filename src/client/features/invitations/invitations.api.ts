import type { Account } from '../../../contract/accounts.ts';
import type { LinkInput } from '../../../contract/common.ts';
import type {
  Invitation,
  InvitationInput,
  InvitationParams,
  InvitationPreview,
} from '../../../contract/invitations.ts';
import { type Answer, type Api, path } from '../../shared/connectivity/api.ts';

const pathOf = ({ id, invitationId }: InvitationParams): string =>
  path`/accounts/${id}/invitations/${invitationId}`;

export const listInvitations = (api: Api, id: string): Answer<Invitation[]> =>
  api.get(path`/accounts/${id}/invitations`);

export const invite = (api: Api, id: string, input: InvitationInput): Answer =>
  api.post(path`/accounts/${id}/invitations`, input);

export const resend = (api: Api, at: InvitationParams): Answer => api.post(`${pathOf(at)}/resend`);

export const revoke = (api: Api, at: InvitationParams): Answer => api.delete(pathOf(at));

export const previewLink = (api: Api, { token }: LinkInput): Answer<InvitationPreview> =>
  api.post('/invitations/preview', { token }, { public: true });

/** @public @deprecated Use `previewLink`. */
export const previewInvitation = (api: Api, token: string): Answer<InvitationPreview> =>
  previewLink(api, { token });

export const accept = (api: Api, input: LinkInput): Answer<Account> =>
  api.post('/invitations/accept', input);
