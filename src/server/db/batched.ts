import { setImmediate as endOfTurn } from 'node:timers/promises';

/**
 * Each batch size needs its own prepared statement, so this also limits how many of those exist.
 */
const KEYS_AT_ONCE = 64;

/**
 * Batches the look-ups of one turn of the event loop into one call of `load`. That call starts
 * after all of them were requested, so unlike a cache it never returns stale data.
 */
export function batched<Found>(
  load: (keys: string[]) => Promise<Map<string, Found>>,
): (key: string) => Promise<Found | undefined> {
  let open: { keys: string[]; found: Promise<Map<string, Found>> } | undefined;

  async function loadAtEndOfTurn(keys: string[]): Promise<Map<string, Found>> {
    await endOfTurn();
    if (open?.keys === keys) open = undefined;
    return load(keys);
  }

  return async (key) => {
    if (!open || open.keys.length === KEYS_AT_ONCE) {
      const keys: string[] = [];
      open = { keys, found: loadAtEndOfTurn(keys) };
    }
    open.keys.push(key);
    return (await open.found).get(key);
  };
}
