import type { ApiKeyWithSecret, NewApiKey } from '../../../contract/api-keys.ts';
import { defineRequest } from '../../shared/request/request.actions.ts';
import { defineAction } from '../../shared/store/action.ts';

export const keyCreateRequested = defineRequest<NewApiKey>('API_KEY_CREATE__REQUESTED');
export const keyRevokeRequested = defineRequest<{ id: string }>('API_KEY_REVOKE__REQUESTED');

export const keyCreated = defineAction<ApiKeyWithSecret>('API_KEY__CREATED');
export const keyRevoked = defineAction<{ id: string }>('API_KEY__REVOKED');
export const keyDismissed = defineAction('API_KEY__DISMISSED');
