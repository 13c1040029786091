import { setting, toggle } from '../../shared/config/readers.ts';
import { defineManifest } from '../../shared/manifest.ts';
import { createLoginCodes } from './email-login.tables.ts';

export const emailLogin = defineManifest({
  name: 'email-login',
  settings: { emailLogin: setting('EMAIL_LOGIN', toggle, false) },
  publicSettings: (config) => (config.emailLogin ? { emailLogin: true } : {}),
  migrations: { '001-create-login-codes': createLoginCodes },
  load: async () => (await import('./email-login.hooks.ts')).emailLogin,
});
