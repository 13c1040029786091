import { applyMiddleware, compose, legacy_createStore, type Middleware, type Store } from 'redux';
import createSagaMiddleware, { type Saga, type SagaMonitor } from 'redux-saga';
import { rememberedAuth } from '../features/auth/auth.reducer.ts';
import type { SagaContext } from '../shared/connectivity/context.ts';
import type { Settings } from '../shared/settings/settings.ts';
import { featureNeeded } from '../shared/store/feature.ts';
import type { Slice, State } from '../shared/store/slice.ts';
// Registers the manifests, so that slots are filled on the first render.
import './features.ts';
import { createRootReducer } from './rootReducer.ts';
import { rootSaga } from './rootSaga.ts';
import { navigationMiddleware } from './routerSync.ts';

export interface StoreOptions extends SagaContext {
  settings: Settings;
  /** Extra middleware, for development and tests. */
  middleware?: Middleware[];
  sagaMonitor?: SagaMonitor;
  composeEnhancers?: typeof compose;
}

export function createStore(options: StoreOptions): Store<State> {
  const { settings, api, storage, middleware = [], composeEnhancers = compose } = options;
  const sagas = createSagaMiddleware({
    context: { api, storage },
    sagaMonitor: options.sagaMonitor,
  });
  const slices = new Set<Slice<unknown>>();
  const watchers = new Set<Saga>();

  const addFeatures: Middleware = () => (next) => (action) => {
    if (!featureNeeded.match(action)) return next(action);
    const known = slices.size;
    action.payload.slices?.forEach((slice) => slices.add(slice));
    if (slices.size > known) store.replaceReducer(createRootReducer(slices));
    for (const watcher of action.payload.watchers) {
      if (!watchers.has(watcher)) sagas.run(watcher);
      watchers.add(watcher);
    }
  };

  const store: Store<State> = legacy_createStore(
    createRootReducer(),
    { settings, auth: rememberedAuth(storage) },
    composeEnhancers(applyMiddleware(addFeatures, ...middleware, navigationMiddleware, sagas)),
  );
  sagas.run(rootSaga);
  return store;
}
