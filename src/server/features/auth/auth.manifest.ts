import { setting, toggle } from '../../shared/config/readers.ts';
import { defineManifest } from '../../shared/manifest.ts';

export const auth = defineManifest({
  name: 'auth',
  settings: { strictProof: setting('STRICT_PROOF', toggle, false) },
  publicSettings: ({ strictProof }) => (strictProof ? { strictProof } : {}),
});
