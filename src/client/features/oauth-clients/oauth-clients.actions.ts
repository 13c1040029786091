import type {
  OAuthClientChanges,
  OAuthClientInput,
  OAuthClientWithSecret,
} from '../../../contract/oauth-clients.ts';
import { defineRequest } from '../../shared/request/request.actions.ts';
import { defineAction } from '../../shared/store/action.ts';

export const clientAddRequested = defineRequest<OAuthClientInput>('CLIENT_ADD__REQUESTED');
export const clientUpdateRequested = defineRequest<{ id: string } & OAuthClientChanges>(
  'CLIENT_UPDATE__REQUESTED',
);
export const clientRemoveRequested = defineRequest<{ id: string }>('CLIENT_REMOVE__REQUESTED');
export const secretRotationRequested = defineRequest<{ id: string }>('SECRET_ROTATION__REQUESTED');

export const credentialsReceived = defineAction<OAuthClientWithSecret>(
  'CLIENT_CREDENTIALS__RECEIVED',
);
