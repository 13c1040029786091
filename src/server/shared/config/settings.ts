import { type ListedSettings, manifests } from '../listed-manifests.ts';
import { databaseSettings } from './database-settings.ts';
import { mailSettings } from './mail-settings.ts';
import { mergeSettings } from './merge-settings.ts';
import {
  integer,
  line,
  listOf,
  matching,
  oneOf,
  optional,
  origin,
  proxy,
  setting,
  toggle,
  webAddress,
} from './readers.ts';
import { secretSetting } from './secret-setting.ts';
import { providers, stripe } from './services.ts';

const port = integer(1, 65535);
const secret = matching(/^.{16,}$/, 'at least 16 random characters');
const domain = matching(/^\.?[a-z\d-]+(\.[a-z\d-]+)*$/, 'a domain in lower case');

/** A setting that belongs to one feature goes into that feature's manifest instead. */
const CORE = {
  host: setting('HOST', line, '127.0.0.1'),
  port: setting('PORT', port, 3000),
  publicUrl: optional('PUBLIC_URL', webAddress),
  appName: setting('APP_NAME', line, 'Foyer'),
  dataDir: setting('DATA_DIR', line, 'data'),
  ...databaseSettings,
  appSecret: secretSetting('APP_SECRET', secret),
  appSecretPrevious: secretSetting('APP_SECRET_PREVIOUS', secret),
  logLevel: setting('LOG_LEVEL', oneOf('debug', 'info', 'warn', 'error', 'silent'), 'info'),
  logFormat: setting('LOG_FORMAT', oneOf('auto', 'json', 'pretty'), 'auto'),
  metricsPort: optional('METRICS_PORT', port),

  accessTokenTtl: setting('ACCESS_TOKEN_TTL', integer(1, 86400), 900),
  passwordMinLength: setting('PASSWORD_MIN_LENGTH', integer(1, 128), 8),
  passwordBlocklist: setting('PASSWORD_BLOCKLIST', toggle, true),
  passwordNormalization: setting('PASSWORD_NORMALIZATION', toggle, true),
  rateLimits: setting('RATE_LIMITS', toggle, true),
  trustProxy: setting('TRUST_PROXY', listOf(proxy), []),
  corsOrigins: setting('CORS_ORIGINS', listOf(origin), []),
  returnOrigins: setting('RETURN_ORIGINS', listOf(origin), []),
  cookieDomain: optional('COOKIE_DOMAIN', domain),

  ...mailSettings,
  emailVerification: setting(
    'EMAIL_VERIFICATION',
    oneOf('off', 'optional', 'required'),
    'optional',
  ),
  stripe,
  providers,
  strictIssuers: setting('STRICT_ISSUERS', toggle, false),
};

/** Every setting, with its check and its default. docs/settings.md says what each does. */
export const SETTINGS = mergeSettings(CORE, manifests) as typeof CORE & ListedSettings;
