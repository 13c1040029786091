import { useStore } from 'react-redux';
import type { Store } from 'redux';
import type { State } from '../store/slice.ts';
import type { Page } from './page.tsx';
import type { Fill } from './slot.tsx';

/**
 * What a feature adds to the app, as listed in its `*.module.ts`. That file is part of the login
 * page's bundle, so it imports its components lazily.
 */
export interface FeatureModule {
  pages?: Page[];
  /** Pages that are shown beside the side navigation of the settings area. They need a login. */
  settingsPages?: Page[];
  /** Components that the feature shows in the slots of other features. */
  fills?: Fill[];
}

/**
 * Makes the modules available to every container below this store's `Provider`. A context of its
 * own would leave the slots empty for a fork that renders one of Foyer's pages outside `App`.
 */
export const withModules = (store: Store<State>, modules: FeatureModule[]): Store<State> =>
  Object.assign(store, { modules });

export function useModules(): FeatureModule[] {
  const store: Store & { modules?: FeatureModule[] } = useStore();
  return store.modules ?? [];
}
