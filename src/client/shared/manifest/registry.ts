import { useEffect, useState } from 'react';
import type { Manifest } from './manifest.ts';

let registered: Manifest[] | undefined;

/** `app/features.ts` calls this. Slots cannot import the list, because its manifests import them. */
export function registerManifests(manifests: Manifest[]): void {
  registered = manifests;
}

export function useManifests(): Manifest[] {
  const [manifests, setManifests] = useState(registered);
  useEffect(() => {
    // A fork may render one of Foyer's pages with neither `App` nor `createStore`, which register.
    if (!manifests)
      void import('../../app/features.ts').then(({ features }) => setManifests(features));
  }, [manifests]);
  return manifests ?? [];
}
