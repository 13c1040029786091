import type { Failure } from '../connectivity/apiError.ts';
import { defineRequest, type RequestCreator } from '../request/request.actions.ts';
import { type ActionCreator, defineAction } from '../store/action.ts';
import { defineSlice, type Slice } from '../store/slice.ts';

export interface Received<Data> {
  data: Data;
  etag?: string;
  /** The query string of a list's next page. */
  next?: string;
}

interface ResourceState<Data, Args> extends Partial<Received<Data>> {
  args?: Args;
  error?: Failure;
}

/** A slice that holds one reply of the API, with the actions that fill it. */
export interface Resource<Data, Args> extends Slice<ResourceState<Data, Args>> {
  requested: RequestCreator<Args>;
  moreRequested: RequestCreator<void>;
  succeeded: ActionCreator<Received<Data>>;
  failed: ActionCreator<Failure>;
}

export const isSame = (one: unknown, other: unknown): boolean =>
  JSON.stringify(one) === JSON.stringify(other);

/**
 * Makes the slice `state[name]` and its actions. `Args` says which data to load: an id, a search,
 * or nothing.
 */
export function defineResource<Data, Args = void>(name: string): Resource<Data, Args> {
  const prefix = name.replace(/[A-Z]/g, '_$&').toUpperCase();
  const actions = {
    requested: defineRequest<Args>(`${prefix}__REQUESTED`),
    moreRequested: defineRequest(`${prefix}__MORE__REQUESTED`),
    succeeded: defineAction<Received<Data>>(`${prefix}__SUCCEEDED`),
    failed: defineAction<Failure>(`${prefix}__FAILED`),
  };
  const slice = defineSlice<ResourceState<Data, Args>>(name, {}, (on) => [
    // The same data stays on screen while it is loaded again.
    on(actions.requested, (state, args) =>
      isSame(state.args, args) ? { ...state, args, error: undefined } : { args },
    ),
    on(actions.succeeded, ({ args }, received) => ({ args, ...received })),
    on(actions.failed, ({ args }, error) => ({ args, error })),
  ]);
  return { ...slice, ...actions };
}
