import { type Finding, warning } from '../finding.ts';
import { readEnvFile } from './env-file.ts';
import { atLine } from './env-mistakes.ts';
import { findMisspellings } from './misspellings.ts';
import type { Env } from './readers.ts';
import { checkThreadPool } from './thread-pool.ts';
import { isBoundToData, isFoyerVariable } from './variables.ts';

export interface Environment {
  /** What is wrong with `.env`, and advice on any variable. An `error` must stop start-up. */
  findings: Finding[];
  /** Puts the line's number before a message that starts with a variable from `.env`. */
  locate: (message: string) => string;
}

/** The quotes stay in the value, because data may have been stored or encrypted with them. */
function checkQuotes(name: string, value = ''): Finding[] {
  if (!isFoyerVariable(name) || !/^(["'])(?:(?!\1).)*\1$/.test(value.trim())) return [];
  const problem = `${name} has quotes as part of its value, as docker --env-file passes them on.`;
  const mend = isBoundToData(name)
    ? 'Remove them, unless Foyer has already stored data with this value.'
    : 'Remove them.';
  return [warning(name, `${problem} ${mend}`)];
}

function checkOverruled({ ALLOWED_EMAIL_DOMAINS, EMAIL_VERIFICATION = '' }: Env): Finding[] {
  if (!ALLOWED_EMAIL_DOMAINS?.trim() || !/off|optional/i.test(EMAIL_VERIFICATION)) return [];
  const problem = 'EMAIL_VERIFICATION counts as required, because ALLOWED_EMAIL_DOMAINS is set.';
  return [warning('EMAIL_VERIFICATION', `${problem} Set it to required, or unset it.`)];
}

/** Adds the variables of `.env` in `folder` to `env`, where it does not have them yet. */
export function loadEnvironment(env: Env, folder = '.'): Environment {
  const quoted = Object.entries(env).flatMap(([name, value]) => checkQuotes(name, value));
  const { values, lines, findings } = readEnvFile(env, folder);
  Object.assign(env, values);

  function locate(message: string): string {
    const line = lines.get(/^[\w.-]+(?= )/.exec(message)?.[0] ?? '');
    return line ? atLine(line, message) : message;
  }
  const advice = [...findMisspellings(env), ...checkThreadPool(env), ...checkOverruled(env)].map(
    (finding) => ({
      ...finding,
      message: locate(finding.message),
    }),
  );
  return { findings: [...findings, ...quoted, ...advice], locate };
}
