import { OperatorError } from './errors.ts';
import type { Feature } from './feature.ts';
import type { Manifest } from './manifest.ts';
import { limitDeclarations } from './rate-limits.ts';

/**
 * `features.ts` awaits each feature, so a feature that imports that file would wait for itself. Node
 * would then run out of work, and exit with no message.
 */
function failOnDeadlock(name: string, loading: Promise<Feature>): Promise<Feature> {
  return new Promise((resolve, reject) => {
    const message = `The feature ${name} never loads. If it imports features.ts, use ctx.features() instead.`;
    const fail = (): void => reject(new OperatorError(message));
    process.once('beforeExit', fail);
    void loading.then(resolve, reject).finally(() => process.off('beforeExit', fail));
  });
}

/** `first` is undefined if both declarations came with the code of `second`. */
function limitClash(limit: string, first: string | undefined, second: string): OperatorError {
  const clash = first
    ? `Both ${first} and ${second} declare the rate limit "${limit}".`
    : `The feature ${second}, with the code that it imports, declares the rate limit "${limit}" twice.`;
  return new OperatorError(`${clash} Rename one, or the two would share their counters.`);
}

/** Imports the code of each feature that has a `load`, and refuses a rate limit whose name is taken. */
export async function loadFeatures(manifests: Manifest[]): Promise<Feature[]> {
  const loaded: Feature[] = [];
  const owners = new Map([...limitDeclarations.keys()].map((limit) => [limit, 'the core']));
  for (const { name, load } of manifests) {
    if (!load) continue;
    const before = new Map(limitDeclarations);
    loaded.push(await failOnDeadlock(name, load()));
    for (const [limit, times] of limitDeclarations) {
      if (times === before.get(limit)) continue;
      if (times > 1) throw limitClash(limit, owners.get(limit), name);
      owners.set(limit, name);
    }
  }
  return loaded;
}
