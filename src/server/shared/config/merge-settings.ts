import { mergeUnique, requireUnique } from '../clashes.ts';
import type { Manifest, Settings } from '../manifest.ts';

/** Adds the features' settings to the core's. No two may share a key or a variable. */
export function mergeSettings(core: Settings, manifests: Manifest[]): object {
  const parts: [string, Settings][] = [
    ['the core', core],
    ...manifests.map(({ name, settings = {} }): [string, Settings] => [name, settings]),
  ];
  requireUnique(
    'setting',
    parts.flatMap(([owner, part]) => Object.values(part).map(({ name }) => ({ owner, name }))),
  );
  return mergeUnique('config key', parts);
}
