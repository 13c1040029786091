import type { Session } from '../../../contract/sessions.ts';
import { type Answer, type Api, path } from '../../shared/connectivity/api.ts';

export const listSessions = (api: Api): Answer<Session[]> => api.get('/sessions');

export const endSession = (api: Api, id: string): Answer => api.delete(path`/sessions/${id}`);

export const endOtherSessions = (api: Api): Answer => api.delete('/sessions');
