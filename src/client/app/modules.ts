import * as listed from '../features.ts';
import type { FeatureModule } from '../shared/modules/module.ts';

/** The module of every feature in `features.ts`. */
export const modules: FeatureModule[] = Object.values(listed);
