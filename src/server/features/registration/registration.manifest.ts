import { oneOf, setting } from '../../shared/config/readers.ts';
import { defineManifest } from '../../shared/manifest.ts';

export const registration = defineManifest({
  name: 'registration',
  settings: { registration: setting('REGISTRATION', oneOf('open', 'invite', 'closed'), 'open') },
});
