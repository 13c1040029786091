import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onCleanUp } from './cleanup.ts';

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'foyer-test-'));
  onCleanUp(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function runOn(connectionString, statement) {
  const { default: pg } = await import('pg');
  const client = new pg.Client({ connectionString });
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

/** The settings for an empty data folder and database: a new schema if there is a PostgreSQL. */
export async function freshStorage(postgresUrl = process.env.TEST_DATABASE_URL) {
  const DATA_DIR = scratchFolder();
  if (!postgresUrl) return { DATA_DIR };

  const schema = `test_${randomUUID().replaceAll('-', '')}`;
  await runOn(postgresUrl, `create schema ${schema}`);
  onCleanUp(() => runOn(postgresUrl, `drop schema ${schema} cascade`));
  const url = new URL(postgresUrl);
  url.searchParams.set('options', `-c search_path=${schema}`);
  return { DATA_DIR, DATABASE_URL: url.href, APP_SECRET: `a secret for ${schema}` };
}
