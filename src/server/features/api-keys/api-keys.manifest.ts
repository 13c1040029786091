import { defineManifest } from '../../shared/manifest.ts';
import { createApiKeys } from './api-keys.tables.ts';

export const apiKeys = defineManifest({
  name: 'api-keys',
  migrations: { '001-create-api-keys': createApiKeys },
  load: async () => (await import('./api-keys.routes.ts')).apiKeys,
});
