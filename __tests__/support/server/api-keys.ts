import { COMMAND_LINE } from '../../../src/server/features/admin/operator.ts';
import { createApiKey } from '../../../src/server/features/api-keys/api-keys.service.ts';

let made = 0;

/** A program that sends `key` as its bearer token. */
export const clientWith = (foyer, key) => Object.assign(foyer.visitor(), { token: key });

/**
 * A client that calls with a fresh API key, as from the command line. Its `apiKey` is the key's
 * record. `wanted` may have `name`, `readOnly` and `expiresInDays`.
 */
export async function keyClient(foyer, wanted = {}) {
  const name = `program ${++made}`;
  const apiKey = await createApiKey(foyer.context, COMMAND_LINE, { name, ...wanted });
  return Object.assign(clientWith(foyer, apiKey.key), { apiKey });
}
