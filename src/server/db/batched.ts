import { setImmediate as endOfTurn } from 'node:timers/promises';

/** Bounds the number of statements that a query with one parameter for each key is prepared as. */
const KEYS_AT_ONCE = 64;

/**
 * Answers the look-ups of one turn of the event loop with one call of `load`. That call starts
 * after every one of them was asked, so unlike a cache it never gives an answer that is out of date.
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
