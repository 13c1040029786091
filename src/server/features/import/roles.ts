import { ROLE_USER } from '../../shared/roles.ts';
import type { Reading } from './values.ts';

const SERIALISED = /^a:(\d+):\{((?:i:\d+;s:\d+:"[^"]*";)*)\}$/;
const ROLE = /^[\w.:-]{1,100}$/;

/**
 * Parses a list of strings from PHP's `serialize`. Its indexes have gaps where roles were removed.
 */
function unserialise(text: string): string[] | undefined {
  const [, count, items = ''] = SERIALISED.exec(text) ?? [];
  const roles = Array.from(items.matchAll(/"([^"]*)"/g), ([, role = '']) => role);
  return roles.length === Number(count) ? roles : undefined;
}

/** PHP writes a list with gaps as an object. */
function parseJson(text: string): unknown[] | undefined {
  try {
    return Object.values(JSON.parse(text) as object);
  } catch {
    return undefined;
  }
}

function listRoles(text: string): unknown[] | undefined {
  if (text === '' || text === 'N;') return [];
  if (text.startsWith('a:')) return unserialise(text);
  if (/^(\[|\{\s*["}])/.test(text)) return parseJson(text);
  return text.replace(/^\{(.*)\}$/, '$1').split(/\s*,\s*/);
}

/** Reads a PHP-serialised array, JSON, a PostgreSQL array or a comma-separated list. */
export function readRoles(text: string): Reading<string[]> {
  const roles = listRoles(text);
  if (roles?.every((role): role is string => typeof role === 'string' && ROLE.test(role))) {
    return { value: [...new Set(roles)].filter((role) => role !== ROLE_USER) };
  }
  return { problem: 'This is not a list of role names, either PHP-serialised or in JSON.' };
}
