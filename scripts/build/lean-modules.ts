import { join } from 'node:path';
import { ROOT } from './common.ts';

const installed = (file: string): string => join(ROOT, 'node_modules', file);

/** Smaller stand-ins, from the packages themselves, that give the same results here. */
export const leanModules: Record<string, string | false> = {
  // The entry for React 18, with no shim for older versions.
  'react-redux$': installed('react-redux/es/next.js'),
  'react-router$': installed('react-router/dist/production/index.mjs'),
  // `syncHistoryWithStore`, which `app/routerSync.ts` replaces.
  [installed('react-router-redux/lib/sync.js')]: false,
  // What redux-form's lodash carries for very large objects, and for browsers long gone.
  [installed('lodash/_Stack.js')]: installed('lodash/_ListCache.js'),
  [installed('lodash/_MapCache.js')]: installed('lodash/_ListCache.js'),
  [installed('lodash/_memoizeCapped.js')]: installed('lodash/identity.js'),
  [installed('lodash/_getTag.js')]: installed('lodash/_baseGetTag.js'),
};
