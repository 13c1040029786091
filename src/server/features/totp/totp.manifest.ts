import { integer, setting } from '../../shared/config/readers.ts';
import { defineManifest } from '../../shared/manifest.ts';

export const totp = defineManifest({
  name: 'totp',
  settings: { totpWindow: setting('TOTP_WINDOW', integer(0, 1), 1) },
});
