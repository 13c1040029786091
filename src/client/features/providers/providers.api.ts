import type {
  CallbackReply,
  ConfirmLinkInput,
  ConfirmLinkReply,
  Departure,
  Identity,
  ProviderLoginInput,
} from '../../../contract/providers.ts';
import { type Answer, type Api, path } from '../../shared/connectivity/api.ts';
import type { Proven } from './providers.actions.ts';

export const beginLogin = (api: Api, id: string, input: ProviderLoginInput): Answer<Departure> =>
  api.post(path`/providers/${id}/login`, input, { public: true });

export const beginLink = (
  api: Api,
  { id, ...proof }: Proven,
  returnSuffix: string,
): Answer<Departure> =>
  api.post(path`/providers/${id}/link`, { ...proof, returnSuffix, confirm: true });

export const confirmLink = (api: Api, input: ConfirmLinkInput): Answer<ConfirmLinkReply> =>
  api.post('/identities', input);

export const sendAnswer = (api: Api, id: string, query: string): Answer<CallbackReply> =>
  api.post(path`/providers/${id}/callback`, { query }, { public: true, setsCookie: true });

export const listIdentities = (api: Api): Answer<Identity[]> => api.get('/identities');

export const unlink = (api: Api, { id, ...proof }: Proven): Answer =>
  api.post(path`/identities/${id}/remove`, proof);
