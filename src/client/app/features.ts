import * as listed from '../manifests.ts';
import type { Manifest } from '../shared/manifest/manifest.ts';
import { registerManifests } from '../shared/manifest/registry.ts';

/** The manifest of every feature in `manifests.ts`. */
export const features: Manifest[] = Object.values(listed);

registerManifests(features);
