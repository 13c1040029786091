import assert from 'node:assert/strict';
import { BeforeStep, Given, Then, When } from '@cucumber/cucumber';
import { MEGABYTE } from '../../../src/server/shared/config/config.ts';
import {
  accountData,
  addMember,
  createAccount,
  invite,
  PNG,
  storedFiles,
  upload,
} from '../../support/server/accounts.ts';
import { signUpForm } from '../../support/server/client.ts';

const CONTENTS = {
  'a picture': PNG,
  'some text': Buffer.from('Grüße\n'),
  'unknown bytes': Buffer.from([7, 0, 7, 200]),
  'one megabyte': Buffer.alloc(MEGABYTE, 'x'),
  'a byte over a megabyte': Buffer.alloc(MEGABYTE + 1, 'x'),
};

// A step calls the account "Acme" {acme}.
const pathOf = (world, name) => world.fill(`/accounts/{${name.toLowerCase()}}`);

BeforeStep({ tags: '@accounts' }, async function ({ pickleStep }) {
  if (/ (sends|uploads|signs up) /.test(pickleStep.text)) {
    this.beforeRequest = await accountData(await this.foyer());
  }
});

Then('no account has changed', async function () {
  assert.deepEqual(await accountData(await this.foyer()), this.beforeRequest);
});

Given('{person} has created the account {word}', async function (person, name) {
  const path = await createAccount(await this.browser(person), name);
  this.names.set(name.toLowerCase(), path.split('/').at(-1));
  this.founders = { ...this.founders, [name]: person };
});

Given('{person} has joined {word} as a {word}', async function (person, name, role) {
  const [founder, user] = [await this.browser(this.founders[name]), await this.browser(person)];
  await addMember(await this.foyer(), founder, pathOf(this, name), user, role);
});

Given('{person} has invited {word} to {word} as a {word}', async function (person, to, name, role) {
  const [foyer, manager] = [await this.foyer(), await this.browser(person)];
  this.names.set('link', await invite(foyer, manager, pathOf(this, name), to, role));
  const pending = await manager.get(`${pathOf(this, name)}/invitations`);
  this.names.set('invitation', pending.body.at(-1).id);
});

When('{person} signs up as {word} with the invitation', async function (person, email) {
  const form = signUpForm(person, { email, invitation: this.fill('{link}') });
  this.reply = await (await this.browser(person)).post('/register', form);
});

Then('the members of {word} are {string}', async function (name, expected) {
  const { db } = await this.foyer();
  const members = await db
    .selectFrom('memberships')
    .innerJoin('users', 'users.id', 'userId')
    .select(['username', 'role'])
    .where('accountId', '=', this.names.get(name.toLowerCase()))
    .orderBy('username')
    .execute();
  assert.equal(members.map(({ username, role }) => `${username} (${role})`).join(', '), expected);
});

When(
  /^(\w+) uploads (.+) as "([^"]*)" to (\w+)(?:, named "(.*)")?$/,
  async function (person, content, filename, name, displayed) {
    const more = displayed == null ? [] : [['name', displayed]];
    const [user, account] = [await this.browser(person), pathOf(this, name)];
    this.reply = await upload(user, account, CONTENTS[content], filename, ...more);
    if (this.reply.status === 201) this.names.set('file', this.reply.body.id);
  },
);

Then(/^the download is (.+)$/, function (content) {
  assert.equal(this.reply.status, 200);
  assert.deepEqual(this.reply.bytes, CONTENTS[content]);
});

Then('the disk holds {int} file(s)', async function (count) {
  assert.equal(storedFiles(await this.foyer()).length, count);
});
