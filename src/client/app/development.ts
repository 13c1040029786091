import type { compose } from 'redux';
import stateInvariant from 'redux-immutable-state-invariant';
import type { StoreOptions } from './store.ts';
import { monitorRequests } from './unheardRequests.ts';

declare global {
  interface Window {
    __REDUX_DEVTOOLS_EXTENSION_COMPOSE__?: typeof compose;
  }
}

const warnOfUnheard = (type: string): void =>
  console.warn(
    `No saga took ${type}. Is its watcher in the feature's watchers, and does the page call useFeature?`,
  );

/** Adds Redux DevTools, and checks for mutated state and missing watchers. Production omits this. */
export const developmentTools = (): Partial<StoreOptions> => ({
  middleware: [stateInvariant()],
  sagaMonitor: monitorRequests(warnOfUnheard),
  composeEnhancers: window.__REDUX_DEVTOOLS_EXTENSION_COMPOSE__,
});
