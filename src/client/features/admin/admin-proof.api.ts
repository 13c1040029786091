import type { AdminProof, AdminProofInput, AdminProofNeeds } from '../../../contract/admin.ts';
import type { Answer, Api } from '../../shared/connectivity/api.ts';

export const getProofNeeds = (api: Api): Answer<AdminProofNeeds> => api.get('/admin/proof');

export const createProof = (api: Api, input: Partial<AdminProofInput>): Answer<AdminProof> =>
  api.post('/admin/proof', input);

/** The same API, but its writes carry the proof. */
export function withProof(api: Api, proof: string): Api {
  const proven =
    (write: Api['post']): Api['post'] =>
    (route, body, options) =>
      write(route, body, { ...options, headers: { ...options?.headers, 'Admin-Proof': proof } });
  return {
    ...api,
    post: proven(api.post),
    put: proven(api.put),
    patch: proven(api.patch),
    delete: proven(api.delete),
  };
}
