import * as listed from '../manifests.ts';
import type { Manifest } from '../shared/manifest/manifest.ts';

/** The manifest of every feature in `manifests.ts`. */
export const features: Manifest[] = Object.values(listed);
