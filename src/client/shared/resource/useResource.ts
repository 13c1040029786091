import { useEffect, useMemo } from 'react';
import { useSelector } from 'react-redux';
import type { Failure } from '../connectivity/apiError.ts';
import { type Submit, useSubmit } from '../request/useSubmit.ts';
import { useAction } from '../store/useAction.ts';
import { isSame, type Resource } from './resource.ts';

/** The value for `Loaded`. While it has neither `data` nor `error`, the resource is loading. */
export interface Loadable<Data> {
  data?: Data;
  etag?: string;
  error?: Failure;
  reload: () => void;
  /** Present while a list has another page. */
  more?: Submit;
}

/** Loads a resource when the container mounts, and whenever `args` changes in value. */
export function useResource<Data>(resource: Resource<Data, void>): Loadable<Data>;
export function useResource<Data, Args>(resource: Resource<Data, Args>, args: Args): Loadable<Data>;
export function useResource<Data, Args>(
  resource: Resource<Data, Args>,
  args?: Args,
): Loadable<Data> {
  const json = JSON.stringify([args]);
  const stableArgs = useMemo((): Args => JSON.parse(json)[0] ?? undefined, [json]);
  const load = useAction(resource.requested);
  const more = useSubmit(resource.moreRequested);
  const state = useSelector(resource.select);
  useEffect(() => load(stableArgs), [load, stableArgs]);

  const reload = (): void => load(stableArgs);
  if (!isSame(state.args, stableArgs)) return { reload };
  const { data, etag, error, next } = state;
  return { data, etag, error, reload, more: next ? more : undefined };
}
