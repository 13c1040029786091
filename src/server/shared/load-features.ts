import { OperatorError } from './errors.ts';
import type { Feature } from './feature.ts';
import type { Manifest } from './manifest.ts';
import { limitDeclarations } from './rate-limits.ts';

/** Imports the code of each feature that has a `load`, and refuses a rate limit whose name is taken. */
export async function loadFeatures(manifests: Manifest[]): Promise<Feature[]> {
  const loaded: Feature[] = [];
  for (const { name, load } of manifests) {
    if (!load) continue;
    const before = new Map(limitDeclarations);
    loaded.push(await load());
    for (const [limit, times] of limitDeclarations) {
      if (times === 1 || times === before.get(limit)) continue;
      throw new OperatorError(
        `The feature ${name} declares the rate limit "${limit}", but that name is taken. ` +
          'Rename one, or the two would share their counters.',
      );
    }
  }
  return loaded;
}
