import assert from 'node:assert/strict';
import { PASSWORD, twice } from './client.ts';

export const NEW_PASSWORD = 'a wholly new phrase';

/** Opens the newest link that was mailed to the email, by posting its token to `path`. */
export async function followLink(foyer, address, path, more) {
  const token = await foyer.tokenSentTo(address);
  const { status, body } = await foyer.visitor().post(path, { token, ...more });
  assert.ok(status < 300, JSON.stringify(body));
}

/** Resets the password of whoever has the email `<name>@example.test`. */
export async function resetPassword(foyer, name) {
  const address = `${name}@example.test`;
  await askForReset(foyer, address);
  const plainPassword = twice(NEW_PASSWORD);
  await followLink(foyer, address, '/password/reset/confirm', { plainPassword });
}

/** The token of the newest link to `page` in any mail to the email, or undefined. */
export async function tokenFor(foyer, address, page) {
  const text = (await foyer.mailsTo(address)).map((mail) => mail.text).join('');
  return [...text.matchAll(new RegExp(`${page}#token=([\\w-]+)`, 'g'))].at(-1)?.[1];
}

/** Registers a user who has confirmed their email in their own browser, and gives that browser. */
export async function signUpConfirmed(foyer, username) {
  const browser = await foyer.signUp(username);
  const token = await foyer.tokenSentTo(`${username}@example.test`);
  assert.equal((await browser.post('/email/verify', { token })).status, 204);
  return browser;
}

export const askForReset = (foyer, username = 'ada') =>
  foyer.visitor().post('/password/reset/request', { username });

export const askToMove = (user, email) =>
  user.patch(`/profile/${user.id}`, { email, current_password: PASSWORD });
