import { integer, setting, toggle } from '../../shared/config/readers.ts';
import { defineManifest } from '../../shared/manifest.ts';
import { createSolutions } from './bot-check.tables.ts';

export const botCheck = defineManifest({
  name: 'bot-check',
  settings: {
    botCheck: setting('BOT_CHECK', toggle, false),
    botCheckTries: setting('BOT_CHECK_TRIES', integer(1, 10_000), 1000),
  },
  migrations: { '001-create-solutions': createSolutions },
  load: async () => (await import('./bot-check.routes.ts')).botCheck,
});
