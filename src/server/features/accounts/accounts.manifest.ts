import { oneOf, setting } from '../../shared/config/readers.ts';
import { defineManifest } from '../../shared/manifest.ts';

export const accounts = defineManifest({
  name: 'accounts',
  settings: { accountMembers: setting('ACCOUNT_MEMBERS', oneOf('known', 'open'), 'known') },
});
