import type { ApiKey, ApiKeyWithSecret, NewApiKey } from '../../../contract/api-keys.ts';
import { type Answer, type Api, path } from '../../shared/connectivity/api.ts';

export const listKeys = (api: Api): Answer<ApiKey[]> => api.get('/admin/api-keys?limit=25');

export const createKey = (api: Api, input: NewApiKey): Answer<ApiKeyWithSecret> =>
  api.post('/admin/api-keys', input);

export const revokeKey = (api: Api, id: string): Answer => api.delete(path`/admin/api-keys/${id}`);
