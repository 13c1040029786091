import { resolve } from 'node:path';
import { OperatorError } from '../errors.ts';
import type { ValuesOf } from '../manifest.ts';
import type { Env } from './readers.ts';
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

function checkCombinations({ databaseUrl, appSecret, cookieDomain, publicUrl }: Config): void {
  if (databaseUrl && !appSecret) {
    throw new OperatorError('APP_SECRET is required with DATABASE_URL: openssl rand -base64 32');
  }
  if (cookieDomain && !`.${new URL(publicUrl).hostname}`.endsWith(`.${cookieDomain}`)) {
    throw new OperatorError("COOKIE_DOMAIN must be PUBLIC_URL's host, or a domain above it.");
  }
}

/** Reads every setting. A bad value throws an error that names its variable. */
export function loadConfig(env: Env): Config {
  const values = Object.entries(SETTINGS).map(([key, { read }]) => [key, read(env)]);
  const settings = Object.fromEntries(values) as Settings;
  const publicUrl = settings.publicUrl ?? `http://localhost:${settings.port}`;
  const config = {
    ...settings,
    publicUrl,
    basePath: new URL(publicUrl).pathname.replace(/\/$/, ''),
    https: publicUrl.startsWith('https:'),
    dataDir: resolve(settings.dataDir),
    cookieDomain: settings.cookieDomain?.replace(/^\./, ''),
  };
  checkCombinations(config);
  return config;
}
