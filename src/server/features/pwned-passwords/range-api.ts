import { createHash } from 'node:crypto';
import { codeOf } from '../../db/errors.ts';
import type { Config } from '../../shared/config/config.ts';
import { SECOND } from '../../shared/time.ts';
import { version } from '../../shared/version.ts';

/** `failure` says why there is no answer. It never holds any part of the password's hash. */
export type LookUp = { isBreached: boolean; failure?: never } | { failure: string };

const PUBLIC_API = 'https://api.pwnedpasswords.com';
const PREFIX_LENGTH = 5;
/** For the whole exchange. A person waits for it, and is let through if it runs out. */
const TIMEOUT = 3 * SECOND;
/** A range has a few thousand lines of about 40 bytes. */
const LONGEST_REPLY = 1024 * 1024;
const ENTRY = /^([\dA-F]{35}):(\d+)$/;

/** The setting may name the service or its `/range` endpoint. */
export const rangeUrlOf = ({ pwnedPasswordsUrl = PUBLIC_API }: Config): string =>
  pwnedPasswordsUrl.endsWith('/range') ? pwnedPasswordsUrl : `${pwnedPasswordsUrl}/range`;

/** Returns `undefined` for a body that is too long to be a range. */
async function readBody({ body }: Response): Promise<string | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > LONGEST_REPLY) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

function search(range: string, suffix: string): LookUp {
  const lines = range.toUpperCase().split(/\s+/).filter(Boolean);
  const entries = lines.map((line) => ENTRY.exec(line));
  if (!entries.every((entry) => entry !== null)) return { failure: 'not a list of hashes' };
  // The padding consists of made-up entries, whose count is 0.
  return { isBreached: entries.some(([, known, count]) => known === suffix && Number(count) > 0) };
}

async function ask(config: Config, hash: string): Promise<LookUp> {
  const response = await fetch(`${rangeUrlOf(config)}/${hash.slice(0, PREFIX_LENGTH)}`, {
    // Without padding, the size of the encrypted reply would give the prefix away.
    headers: { 'add-padding': 'true', 'user-agent': `Foyer/${version}` },
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT),
  });
  const range = await readBody(response);
  if (response.status !== 200) return { failure: `HTTP ${response.status}` };
  if (range === undefined) return { failure: 'reply too long' };
  return search(range, hash.slice(PREFIX_LENGTH));
}

/** Asks the range API, which learns only the first five hex digits of the password's SHA-1. */
export function lookUp(config: Config, password: string): Promise<LookUp> {
  // Asking for a second spelling too would tell the service twice as much about one password.
  const hash = createHash('sha1').update(password.normalize('NFC')).digest('hex').toUpperCase();
  return ask(config, hash).catch(({ name, cause }: Error) => ({
    // An error's message is left out, because it may quote the URL.
    failure: name === 'TimeoutError' ? 'timed out' : codeOf(cause) || 'no connection',
  }));
}
