import { resolve } from 'node:path';
import { OperatorError } from '../errors.ts';
import { failed, type Finding } from '../finding.ts';
import type { ValuesOf } from '../manifest.ts';
import type { Env, Setting } from './readers.ts';
import { SETTINGS } from './settings.ts';

type Settings = ValuesOf<typeof SETTINGS>;

export interface Config extends Settings {
  /** Without a slash at its end. */
  publicUrl: string;
  /** The path of `publicUrl`, such as `/id`, or `''`. */
  basePath: string;
  https: boolean;
}

export const MEGABYTE = 1024 * 1024;

/** Finds the settings that are good alone, and do not fit the others. */
export function checkCombinations(config: Config): Finding[] {
  const { databaseUrl, appSecret, cookieDomain, publicUrl, port, metricsPort } = config;
  const findings = [];
  if (databaseUrl && !appSecret) {
    const mend = 'openssl rand -base64 32, or after "foyer db copy" the text in DATA_DIR/secret';
    findings.push(failed('APP_SECRET', `APP_SECRET is required with DATABASE_URL: ${mend}`));
  }
  if (metricsPort === port) {
    findings.push(failed('METRICS_PORT', 'METRICS_PORT must differ from PORT.'));
  }
  if (cookieDomain && !`.${new URL(publicUrl).hostname}`.endsWith(`.${cookieDomain}`)) {
    findings.push(
      failed('COOKIE_DOMAIN', "COOKIE_DOMAIN must be PUBLIC_URL's host, or a domain above it."),
    );
  }
  return findings;
}

/** Gets each setting's value from `read`, and adds what follows from the values. */
export function buildConfig(read: (setting: Setting<unknown>) => unknown): Config {
  const values = Object.entries(SETTINGS).map(([key, setting]) => [key, read(setting)]);
  const settings = Object.fromEntries(values) as Settings;
  const publicUrl = settings.publicUrl ?? `http://localhost:${settings.port}`;
  return {
    ...settings,
    publicUrl,
    basePath: new URL(publicUrl).pathname.replace(/\/$/, ''),
    https: publicUrl.startsWith('https:'),
    dataDir: resolve(settings.dataDir),
    cookieDomain: settings.cookieDomain?.replace(/^\./, ''),
    // Every file belongs to an account.
    files: settings.files && settings.accounts,
    // Anybody can type an allowed email, so the list means nothing until the email is confirmed.
    ...(settings.allowedEmailDomains.length > 0 && { emailVerification: 'required' }),
  };
}

/** Reads every setting. A bad value throws an error that names its variable. */
export function loadConfig(env: Env): Config {
  const config = buildConfig(({ read }) => read(env));
  const [misfit] = checkCombinations(config);
  if (misfit) throw new OperatorError(misfit.message);
  return config;
}

/** A program may build a config itself, and so lack the settings that later releases have added. */
export function withDefaults(config: Config): Config {
  const missing = Object.entries(SETTINGS).filter(([key]) => !(key in config));
  if (missing.length === 0) return config;
  return { ...config, ...Object.fromEntries(missing.map(([key, { read }]) => [key, read({})])) };
}
