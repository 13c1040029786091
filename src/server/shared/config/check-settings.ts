import { OperatorError } from '../errors.ts';
import { failed, type Finding } from '../finding.ts';
import { buildConfig, checkCombinations, type Config } from './config.ts';
import { mainVariableOf, providerPrefixOf } from './provider-variables.ts';
import type { Env, Setting } from './readers.ts';
import { providers } from './services.ts';

export interface CheckedSettings {
  /** A setting that is bad has its default here, and a provider that is bad is left out. */
  config: Config;
  /** An `error` for each bad setting, under its `name`, or under a bad provider's main variable. */
  findings: Finding[];
}

/** Splits off each provider's variables, so that one bad provider does not hide the others. */
function byProvider(env: Env): [string, Env][] {
  const prefixes = new Set(Object.keys(env).flatMap((name) => providerPrefixOf(name) ?? []));
  const own = (prefix: string): Env =>
    Object.fromEntries(Object.entries(env).filter(([name]) => providerPrefixOf(name) === prefix));
  return [...prefixes].sort().map((prefix) => [mainVariableOf(prefix), own(prefix)]);
}

/** Reads every setting as `loadConfig` does, but goes on after a bad one. */
export function checkSettings(env: Env): CheckedSettings {
  const findings: Finding[] = [];
  const isFailed = (name: string): boolean => findings.some(({ setting }) => setting === name);

  function attempt(setting: Setting<unknown>, variables: Env, name = setting.name): unknown {
    try {
      return setting.read(variables);
    } catch (error) {
      if (!(error instanceof OperatorError)) throw error;
      // Settings that depend on a bad one repeat its error.
      const isRepeated = findings.some(({ message }) => message === error.message);
      if (!isRepeated) findings.push(failed(name, error.message));
      return setting.read({});
    }
  }

  function readProviders(): unknown {
    const good = byProvider(env).filter(([name, own]) => {
      attempt(providers, own, name);
      return !isFailed(name);
    });
    return attempt(providers, Object.fromEntries(good.flatMap(([, own]) => Object.entries(own))));
  }

  const config = buildConfig((each) => (each === providers ? readProviders() : attempt(each, env)));
  // A default that stands in for a bad value says nothing about what fits the value that was meant.
  const misfits = checkCombinations(config).filter(
    ({ setting }) => !isFailed(setting === 'COOKIE_DOMAIN' ? 'PUBLIC_URL' : setting),
  );
  return { config, findings: [...findings, ...misfits] };
}
