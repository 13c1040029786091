import type { ProofInput } from '../../../contract/passwords.ts';
import { type Answer, type Api, path } from '../../shared/connectivity/api.ts';

export const exportData = (api: Api, userId: string): Answer<object> =>
  api.get(path`/profile/${userId}/export`);

export const deleteUser = (api: Api, userId: string, proof: ProofInput): Answer =>
  api.post(path`/profile/${userId}/delete`, proof);
