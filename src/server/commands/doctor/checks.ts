import { existsSync } from 'node:fs';
import { checkDatabase, checkDataFolder } from '../../db/check-database.ts';
import { checkFileStore } from '../../features/files/check-file-store.ts';
import { checkProvider, mainSettingOf } from '../../features/providers/check-provider.ts';
import { checkRangeApi } from '../../features/pwned-passwords/check-range-api.ts';
import type { Config } from '../../shared/config/config.ts';
import { failed, type Finding } from '../../shared/finding.ts';
import { checkMail, sendTestMail } from '../../shared/mail/check-mail.ts';
import { restoreFolder } from '../../shared/restore/places.ts';
import { checkOwners } from '../check-owners.ts';
import { adviseOn } from './advice.ts';
import { checkEmailDomains } from './check-email-domains.ts';
import { checkHost } from './check-host.ts';
import { checkSecrets } from './check-secrets.ts';
import { checkStoredFiles } from './check-stored-files.ts';
import { checkDeliveries, checkReceiver, checkWebhookEvents } from './check-webhooks.ts';

export interface Check {
  name: string;
  /** The setting under which an unexpected failure is reported. */
  setting: string;
  /** It is skipped if one of these settings, or `setting`, has an error already. */
  needs?: string[];
  run: () => Promise<Finding | Finding[]> | Finding[];
}

function checkRestore({ dataDir }: Config): Finding[] {
  const message =
    'A restore is running, or was cut off. Wait for it, or start Foyer, which finishes or undoes it.';
  return existsSync(restoreFolder(dataDir)) ? [failed('DATA_DIR', message)] : [];
}

function listClientChecks(config: Config, ofDatabase: string[]): Check[] {
  const path = config.oauthClientsFile;
  if (!path) return [];
  const check = { name: 'clients', setting: 'OAUTH_CLIENTS_FILE' };
  return [
    {
      ...check,
      run: async () => (await import('./check-clients-file.ts')).checkClientsFile(config, path),
    },
    {
      ...check,
      name: 'accounts',
      needs: ofDatabase,
      run: async () => (await import('./check-clients-file.ts')).checkClientAccounts(config, path),
    },
  ];
}

function listDomainChecks(config: Config, ofDatabase: string[]): Check[] {
  if (config.allowedEmailDomains.length === 0) return [];
  const run = (): Promise<Finding> => checkEmailDomains(config);
  return [{ name: 'email domains', setting: 'ALLOWED_EMAIL_DOMAINS', needs: ofDatabase, run }];
}

function listWebhookChecks(config: Config, ofDatabase: string[]): Check[] {
  const { webhookUrl, webhookEvents } = config;
  const check = { name: 'webhooks', setting: 'WEBHOOK_URL' };
  const ofEvents = {
    ...check,
    setting: 'WEBHOOK_EVENTS',
    run: () => checkWebhookEvents(config),
  };
  const checks: Check[] = webhookEvents.length > 0 ? [ofEvents] : [];
  if (!webhookUrl) return checks;
  return [
    ...checks,
    { ...check, needs: ofDatabase, run: () => checkDeliveries(config) },
    { ...check, run: () => checkReceiver(new URL(webhookUrl)) },
  ];
}

function listBreachChecks(config: Config): Check[] {
  if (!config.pwnedPasswords && !config.pwnedPasswordsUrl) return [];
  const check = { name: 'breaches', setting: 'PWNED_PASSWORDS_URL', needs: ['PWNED_PASSWORDS'] };
  return [{ ...check, run: () => checkRangeApi(config) }];
}

/** Every check that follows the reading of the settings, in the order of the report. */
export function listChecks(config: Config, testMailTo?: string): Check[] {
  const database = config.databaseUrl ? ['DATABASE_URL'] : ['DATABASE_URL', 'DATA_DIR', 'Node'];
  const ofDatabase = [...database, 'DATABASE_SCHEMA'];
  const store = config.s3Url ? 'S3_URL' : 'DATA_DIR';
  const ofStore = ['S3_URL', 'S3_REGION', 'S3_ACCESS_KEY_ID', 'S3_SECRET_ACCESS_KEY'];
  return [
    { name: 'settings', setting: 'HOST', run: () => checkHost(config) },
    {
      name: 'settings',
      setting: 'PUBLIC_URL',
      needs: ['HOST', 'TRUST_PROXY'],
      run: () => adviseOn(config),
    },
    {
      name: 'data folder',
      setting: 'DATA_DIR',
      run: async () => [
        ...(await checkDataFolder(config)),
        ...checkOwners(config.dataDir),
        ...checkRestore(config),
      ],
    },
    {
      name: 'database',
      setting: config.databaseUrl ? 'DATABASE_URL' : 'DATA_DIR',
      needs: ofDatabase,
      run: () => checkDatabase(config),
    },
    {
      name: 'secret',
      setting: 'APP_SECRET',
      needs: [...ofDatabase, 'APP_SECRET_PREVIOUS'],
      run: () => checkSecrets(config),
    },
    { name: 'file store', setting: store, needs: ofStore, run: () => checkFileStore(config) },
    {
      name: 'stored files',
      setting: store,
      needs: [...ofStore, ...ofDatabase],
      run: () => checkStoredFiles(config),
    },
    { name: 'mail', setting: 'SMTP_URL', run: () => checkMail(config) },
    ...[testMailTo ?? []].flat().map((email) => ({
      name: 'test mail',
      setting: 'SMTP_URL',
      needs: ['MAIL_FROM'],
      run: () => sendTestMail(config, email),
    })),
    ...config.providers.map((provider) => ({
      name: 'provider',
      setting: mainSettingOf(provider),
      run: () => checkProvider(config, provider),
    })),
    ...listDomainChecks(config, ofDatabase),
    ...listBreachChecks(config),
    ...listClientChecks(config, ofDatabase),
    ...listWebhookChecks(config, ofDatabase),
  ];
}
