import { defineManifest } from '../../shared/manifest.ts';

export const adminAccounts = defineManifest({
  name: 'admin-accounts',
  load: async () => (await import('./admin-accounts.routes.ts')).adminAccounts,
});
