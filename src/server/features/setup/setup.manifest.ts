import { defineManifest } from '../../shared/manifest.ts';
import { createSetupLinks } from './setup.tables.ts';

export const setup = defineManifest({
  name: 'setup',
  migrations: { '001-create-setup-links': createSetupLinks },
  load: async () => (await import('./setup.routes.ts')).setup,
});
