import { call, getContext, type SagaGenerator } from 'typed-redux-saga';
import type { Api } from './api.ts';
import type { Storage } from './storage.ts';

/** The outside world, as sagas get it from their context. */
export interface SagaContext {
  api: Api;
  storage: Storage;
}

export const getApi = (): SagaGenerator<Api> => getContext<Api>('api');
export const getStorage = (): SagaGenerator<Storage> => getContext<Storage>('storage');

/** Calls a function of a feature's `*.api.ts`, passing the `api` first. */
export function* callApi<Args extends unknown[], Result>(
  endpoint: (api: Api, ...args: Args) => Promise<Result>,
  ...args: Args
): SagaGenerator<Result> {
  const api = yield* getApi();
  return (yield* call((): Promise<unknown> => endpoint(api, ...args))) as Result;
}
