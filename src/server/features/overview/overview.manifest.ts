import { defineManifest } from '../../shared/manifest.ts';
import { createDailyTotals } from './overview.tables.ts';

export const overview = defineManifest({
  name: 'overview',
  migrations: { '001-create-daily-totals': createDailyTotals },
  load: async () => (await import('./overview.routes.ts')).overview,
});
