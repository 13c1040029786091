import type { Proof } from '../../../contract/auth.ts';
import type { Answer, Api } from '../../shared/connectivity/api.ts';

export const getProof = (api: Api): Answer<Proof> => api.get('/proof');
