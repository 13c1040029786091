import assert from 'node:assert/strict';
import { Given, When } from '@cucumber/cucumber';
import { appWith, setUpApp } from '../../support/server/authenticator-app.ts';
import { addPasskey, logInWith } from '../../support/server/passkey.ts';

Given("the reply's {word} is remembered", function (key) {
  assert.ok(this.reply.body[key]);
  this.names.set(key, this.reply.body[key]);
});

Given('{person} has set up an authenticator app', async function (name) {
  const { secret, recoveryCodes } = await setUpApp(await this.foyer(), await this.browser(name));
  this.names.set('secret', secret).set('recoveryCode', recoveryCodes[0]);
});

Given('the app shows a new code', async function () {
  this.names.set('code', appWith(await this.foyer(), this.names.get('secret')).nextCode());
});

Given('{person} has added the passkey {string}', async function (name, label) {
  this.passkey = await addPasskey(await this.browser(name), label);
  this.names.set('passkey', this.passkey.path.split('/').at(-1));
});

When('{person} logs in with that passkey', async function (name) {
  this.reply = await logInWith(await this.browser(name), this.passkey);
});
