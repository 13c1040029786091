import type { compose } from 'redux';
import stateInvariant from 'redux-immutable-state-invariant';
import type { StoreOptions } from './store.ts';

declare global {
  interface Window {
    __REDUX_DEVTOOLS_EXTENSION_COMPOSE__?: typeof compose;
  }
}

/** Adds the check against mutated state, and Redux DevTools. Production builds leave this out. */
export const developmentTools = (): Partial<StoreOptions> => ({
  middleware: [stateInvariant()],
  composeEnhancers: window.__REDUX_DEVTOOLS_EXTENSION_COMPOSE__,
});
