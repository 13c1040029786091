import { useStore } from 'react-redux';
import type { Store } from 'redux';
import type { State } from '../store/slice.ts';
import type { Page } from './page.tsx';
import type { Fill } from './slot.tsx';

/**
 * What a feature adds to the app, as listed in its `*.manifest.ts`. That file is part of the login
 * page's bundle, so it imports its components lazily.
 */
export interface Manifest {
  pages?: Page[];
  /** Pages that are shown beside the side navigation of the settings area. They need a login. */
  settingsPages?: Page[];
  /** Components that the feature shows in the slots of other features. */
  fills?: Fill[];
}

/**
 * Makes the manifests available to every container below this store's `Provider`. A context of its
 * own would leave the slots empty for a fork that renders one of Foyer's pages outside `App`.
 */
export const withManifests = (store: Store<State>, features: Manifest[]): Store<State> =>
  Object.assign(store, { features });

export function useManifests(): Manifest[] {
  const store: Store & { features?: Manifest[] } = useStore();
  return store.features ?? [];
}
