import type { ProofInput } from '../../../contract/passwords.ts';
import type { Session } from '../../../contract/sessions.ts';
import { type Answer, type Api, path } from '../../shared/connectivity/api.ts';

export const listSessions = (api: Api): Answer<Session[]> => api.get('/sessions');

export const endSession = (api: Api, id: string, proof?: ProofInput): Answer =>
  proof ? api.post(path`/sessions/${id}/end`, proof) : api.delete(path`/sessions/${id}`);

export const endOtherSessions = (api: Api, proof?: ProofInput): Answer =>
  proof ? api.post('/sessions/end', proof) : api.delete('/sessions');
