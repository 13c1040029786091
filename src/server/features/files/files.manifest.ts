import { integer, setting } from '../../shared/config/readers.ts';
import { defineManifest } from '../../shared/manifest.ts';

export const files = defineManifest({
  name: 'files',
  settings: {
    maxFileMb: setting('MAX_FILE_MB', integer(1, 100_000), 25),
    accountQuotaMb: setting('ACCOUNT_QUOTA_MB', integer(1, 100_000_000), 1024),
  },
});
