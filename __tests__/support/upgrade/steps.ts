import assert from 'node:assert/strict';
import { PASSWORD, signUpForm } from '../server/client.ts';

export const PROOF = { current_password: PASSWORD };

/** The body of a reply that must be a success. */
export async function succeeding(request) {
  const { status, body } = await request;
  assert.ok(status < 300, JSON.stringify(body));
  return body;
}

/** The state that a test needs to resume this browser's session. */
export const saved = ({ id, token, cookies }) => ({ id, token, cookies: { ...cookies } });

export async function confirm(foyer, email) {
  const token = await foyer.tokenSentTo(email);
  await succeeding(foyer.visitor().post('/email/verify', { token }));
}

export async function signUp(foyer, username, email = `${username}@example.test`) {
  const browser = foyer.visitor();
  await succeeding(browser.post('/register', signUpForm(username, { email })));
  return browser;
}

export async function signUpConfirmed(foyer, username, email = `${username}@example.test`) {
  const browser = await signUp(foyer, username, email);
  await confirm(foyer, email);
  return browser;
}

/** Gives the token that undoes the change. */
export async function changeEmail(foyer, browser, email) {
  const before = await succeeding(browser.profile());
  await succeeding(browser.patch(`/profile/${browser.id}`, { email, ...PROOF }));
  await confirm(foyer, email);
  return foyer.tokenSentTo(before.email);
}
