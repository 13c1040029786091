import { getContext, type SagaGenerator } from 'typed-redux-saga';
import { callAsync } from '../store/callAsync.ts';
import type { Api } from './api.ts';
import type { Storage } from './storage.ts';

/** The saga context. A test passes its own, to replace the network and localStorage. */
export interface SagaContext {
  api: Api;
  storage: Storage;
}

/** A function of a feature's `*.api.ts`. */
export type Endpoint<Args extends unknown[], Result> = (api: Api, ...args: Args) => Promise<Result>;

export const getApi = (): SagaGenerator<Api> => getContext<Api>('api');
export const getStorage = (): SagaGenerator<Storage> => getContext<Storage>('storage');

/**
 * Calls a function of a feature's `*.api.ts`. It yields two plain effects, which a test can match:
 * `getContext('api')`, and then `call(endpoint, api, ...args)`.
 */
export function* callApi<Args extends unknown[], Result>(
  endpoint: Endpoint<Args, Result>,
  ...args: Args
): SagaGenerator<Result> {
  return yield* callAsync(endpoint, yield* getApi(), ...args);
}
