import type { App } from '../../../contract/oauth.ts';
import { type Answer, type Api, path } from '../../shared/connectivity/api.ts';

export const listApps = (api: Api): Answer<App[]> => api.get('/oauth/apps');

export const revokeApp = (api: Api, id: string): Answer =>
  api.delete(path`/oauth/apps/${id}/connection`);

export const withdrawScope = (api: Api, id: string, scope: string): Answer =>
  api.delete(path`/oauth/apps/${id}/scopes?scope=${scope}`);
