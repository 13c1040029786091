import { integer, setting } from '../../shared/config/readers.ts';
import { defineManifest } from '../../shared/manifest.ts';

export const events = defineManifest({
  name: 'events',
  settings: { eventRetentionDays: setting('EVENT_RETENTION_DAYS', integer(1, 36_500), 90) },
});
