import type { Action } from 'redux';
import type { Saga } from 'redux-saga';
import { all, call, put, race, select, take } from 'typed-redux-saga';
import { type Answer, type Api, requireBody } from '../connectivity/api.ts';
import { toFailure } from '../connectivity/apiError.ts';
import { callApi, getApi } from '../connectivity/context.ts';
import { notifySuccess } from '../notifications/notifications.actions.ts';
import { onLatest, type Work } from '../request/request.saga.ts';
import type { PayloadAction } from '../store/action.ts';
import { callAsync } from '../store/callAsync.ts';
import type { State } from '../store/slice.ts';
import type { Received, Resource } from './resource.ts';

type Reader<Data, Args> = (api: Api, args: Args) => Answer<Data>;

type Reloadable = {
  select: (state: State) => { args?: unknown };
  requested: (args: never) => Action;
};

// Returns the query of the `Link` header's next page. The rest of that URL is ignored, because its
// host comes from PUBLIC_URL and may differ from the page's.
const nextQuery = (headers: Headers): string | undefined =>
  /<[^>?]*(\?[^>]*)>\s*;\s*rel="?next/.exec(headers.get('Link') ?? '')?.[1];

const lengthOf = ({ data }: { data?: unknown }): number => (Array.isArray(data) ? data.length : 0);

const withQuery = (api: Api, query: string): Api => ({
  ...api,
  get: (route, options) =>
    api.get(
      route.replace(/\?.*|$/, () => query),
      options,
    ),
});

/** Fetches the page that `query` names, and returns `data` with that page appended. */
function* addPage<Data, Args>(
  endpoint: Reader<Data, Args>,
  args: Args,
  data: Data | undefined,
  query: string,
): Work<Received<Data>> {
  const reply = yield* callAsync(endpoint, withQuery(yield* getApi(), query), args);
  return { data: [data, requireBody(reply)].flat() as Data, next: nextQuery(reply.headers) };
}

export function* doLoad<Data, Args>(
  resource: Resource<Data, Args>,
  endpoint: Reader<Data, Args>,
  { payload }: PayloadAction<Args>,
): Work {
  try {
    const reply = yield* callApi(endpoint, payload);
    const etag = reply.headers.get('ETag') ?? undefined;
    // A resource without data counts as still loading, so an empty reply has to be a failure.
    let loaded: Received<Data> = { data: requireBody(reply), etag, next: nextQuery(reply.headers) };
    // If "Show more" had made the list longer, fetch pages until the new list is as long.
    while (loaded.next && lengthOf(loaded) < lengthOf(yield* select(resource.select))) {
      loaded = yield* addPage(endpoint, payload, loaded.data, loaded.next);
    }
    yield* put(resource.succeeded(loaded));
  } catch (error) {
    yield* put(resource.failed(toFailure(error)));
  }
}

export function* doLoadMore<Data, Args>(
  resource: Resource<Data, Args>,
  endpoint: Reader<Data, Args>,
): Work {
  const { args, data, next } = yield* select(resource.select);
  if (next) yield* put(resource.succeeded(yield* addPage(endpoint, args as Args, data, next)));
}

/** Makes the watcher that fills a resource from an endpoint, and serves "Show more" for a list. */
export function onLoad<Data, Args>(
  resource: Resource<Data, Args>,
  endpoint: Reader<Data, Args>,
): Saga {
  const watchLoad = onLatest(resource.requested, (action) => doLoad(resource, endpoint, action));
  const watchLoadMore = onLatest(resource.moreRequested, function* () {
    // A fresh load replaces the list, so a page that was meant for the old one is dropped.
    const replaced = [resource.requested.type, resource.succeeded.type];
    yield* race([call(doLoadMore<Data, Args>, resource, endpoint), take(replaced)]);
  });
  return function* watchResource() {
    yield* all([call(watchLoad), call(watchLoadMore)]);
  };
}

/** Loads a resource again, after a change, if it has been loaded before. */
export function* reload(resource: Reloadable): Work {
  const state = yield* select(resource.select);
  if ('args' in state) yield* put(resource.requested(state.args as never));
}

/** Call this after a change. It reloads the outdated resources, and shows a success message. */
export function* showChange(message: string, ...outdated: Reloadable[]): Work {
  for (const resource of outdated) yield* reload(resource);
  yield* put(notifySuccess(message));
}
