import { defineManifest } from '../../shared/manifest.ts';

export const auditLog = defineManifest({
  name: 'audit-log',
  load: async () => (await import('./audit-log.routes.ts')).auditLog,
});
