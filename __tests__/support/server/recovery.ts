import assert from 'node:assert/strict';
import { twice } from './client.ts';

export const NEW_PASSWORD = 'a wholly new phrase';

/** Opens the newest link that was mailed to the address, by posting its token to `path`. */
export async function followLink(foyer, address, path, more) {
  const token = await foyer.tokenSentTo(address);
  const { status, body } = await foyer.visitor().post(path, { token, ...more });
  assert.ok(status < 300, JSON.stringify(body));
}

export async function resetPassword(foyer, username) {
  await foyer.visitor().post('/password/reset/request', { username });
  const plainPassword = twice(NEW_PASSWORD);
  await followLink(foyer, `${username}@example.test`, '/password/reset/confirm', { plainPassword });
}
