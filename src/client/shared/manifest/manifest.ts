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
  /** Pages that are shown beside the side navigation of the admin area. Only admins get them. */
  adminPages?: Page[];
  /** Components that the feature shows in the slots of other features. */
  fills?: Fill[];
}
