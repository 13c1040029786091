import assert from 'node:assert/strict';
import { appWith } from './authenticator-app.ts';
import { signUpForm } from './client.ts';
import { createPasskey } from './passkey.ts';

export const REQUIRED = { REQUIRE_SECOND_FACTOR: 'all' };
export const SETUP_REQUIRED = 'second_factor_setup_required';

/** Sets up an app for a waiting login, and gives it with its recovery codes. */
export async function setUpAppAtLogin(foyer, browser, challenge) {
  const { secret, sealedKey } = (await browser.post('/login/setup/totp', { challenge })).body;
  const app = appWith(foyer, secret);
  const code = app.code();
  const reply = await browser.post('/login/setup/totp/confirm', { challenge, sealedKey, code });
  assert.equal(reply.status, 200, JSON.stringify(reply.body));
  return { ...app, recoveryCodes: reply.body.recoveryCodes };
}

/** Sets up a passkey for a waiting login, and gives it with the reply. */
export async function setUpPasskeyAtLogin(browser, challenge, changes) {
  const passkey = createPasskey();
  const options = await browser.post('/login/setup/passkey/options', { challenge });
  assert.equal(options.status, 200, JSON.stringify(options.body));
  const credential = passkey.create(options.body, changes);
  const reply = await browser.post('/login/setup/passkey', { challenge, name: 'Key', credential });
  assert.equal(reply.status, 200, JSON.stringify(reply.body));
  return { ...passkey, reply };
}

/** Answers a login's second step with a passkey, which is only touched unless `changes` say more. */
export async function answerWithPasskey(browser, challenge, passkey, changes) {
  const { body } = await browser.post('/login/second-factor/passkey/options', { challenge });
  const credential = passkey.get(body, { verified: false, ...changes });
  return browser.post('/login/second-factor/passkey', { challenge, credential });
}

/** Registers a user who must set up a factor, and gives their browser and its challenge. */
export async function signUpToSetup(foyer, username = 'ada') {
  const browser = foyer.visitor();
  const { body } = await browser.post('/register', signUpForm(username));
  assert.equal(body.type, SETUP_REQUIRED);
  return { browser, challenge: body.challenge };
}

/** Every second factor and session, for checking that a refusal changed nothing. */
export const factorData = (foyer) =>
  Promise.all(['authenticators', 'passkeys', 'sessions'].map(foyer.rows));
