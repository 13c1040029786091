import assert from 'node:assert/strict';
import { Given, Then } from '@cucumber/cucumber';
import { DAY, MINUTE } from '../../../src/server/shared/time.ts';
import { IPHONE } from '../../support/server/client.ts';

Given('the setting {word} is {string}', async function (name, value) {
  this.settings[name] = value;
  if (this.started) await (await this.foyer()).restart(this.settings);
});

Given('{people} has/have registered', async function (names) {
  for (const name of names) {
    const browser = await (await this.foyer()).signUp(name);
    this.browsers.set(name, browser);
    this.names.set(name, browser.id);
  }
});

Given('{person} has also logged in on a phone', async function (name) {
  const phone = await (await this.foyer()).logIn(name, { userAgent: IPHONE });
  this.browsers.set(`${name}'s phone`, phone);
  this.names.set('phoneSession', phone.claims.sid);
});

Given(/^(\d+) (minutes|days) pass$/, async function (count, unit) {
  (await this.foyer()).clock.advance(count * (unit === 'days' ? DAY : MINUTE));
});

Given('the link mailed to {word} is called {string}', async function (address, name) {
  this.names.set(name, await (await this.foyer()).tokenSentTo(address));
});

Then('{word} has been sent {int} mail(s)', async function (address, count) {
  assert.equal((await (await this.foyer()).mailsTo(address)).length, count);
});

Then(/^(.+) is (still signed in|signed out)$/, async function (name, state) {
  const browser = await this.browser(name);
  const expected = state === 'signed out' ? 401 : 200;
  assert.equal((await browser.profile()).status, expected);
  assert.equal((await browser.refresh()).status, expected);
});

Then(/^"(.+)" (can|cannot) log in with "(.+)"$/, async function (login, can, password) {
  const reply = await (await this.foyer()).visitor().logIn(login, this.fill(password));
  assert.equal(reply.status, can === 'can' ? 200 : 401);
});

Given('{person} has lost the cookie', async function (name) {
  (await this.browser(name)).cookies = {};
});
