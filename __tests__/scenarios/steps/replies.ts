import assert from 'node:assert/strict';
import { Then } from '@cucumber/cucumber';
import { problemsOf } from '../../support/server/client.ts';

/** Cuts `actual` down to the keys that `expected` names. Lists and `{}` must match whole. */
function within(actual, expected) {
  if (Array.isArray(actual)) return actual.map((item, index) => within(item, expected?.[index]));
  if (!actual || !expected || typeof actual !== 'object' || typeof expected !== 'object')
    return actual;
  if (Object.keys(expected).length === 0) return actual;
  return Object.fromEntries(
    Object.keys(expected).map((key) => [key, within(actual[key], expected[key])]),
  );
}

function assertStatus({ reply }, status) {
  assert.equal(reply.status, status, `Got ${reply.status} ${JSON.stringify(reply.body)}`);
  if (status !== 204)
    assert.equal(reply.headers['content-type'], 'application/json; charset=utf-8');
  if (status >= 400) {
    assert.equal(reply.body.code, status);
    assert.match(reply.body.type, /^[a-z_]+$/);
  }
}

function assertHolds(status, json) {
  assertStatus(this, status);
  const expected = JSON.parse(this.fill(json));
  assert.deepEqual(within(this.reply.body, expected), expected);
}

Then('the reply is {int}', function (status) {
  assertStatus(this, status);
});

Then('the reply is {int} {string}', function (status, text) {
  assertStatus(this, status);
  assert.equal(status < 400 ? this.reply.body : this.reply.body.message, text);
});

Then('the reply is {int} with {}', assertHolds);
Then('the reply is {int} with:', assertHolds);

Then('the reply is {int} and exactly:', function (status, json) {
  assertStatus(this, status);
  assert.deepEqual(this.reply.body, JSON.parse(this.fill(json)));
});

Then('the form is refused with:', function (table) {
  assertStatus(this, 400);
  const expected = table.raw().map(([field, message]) => [field, [message]]);
  assert.deepEqual(problemsOf(this.reply), Object.fromEntries(expected));
});

Then('its {word} header is {string}', function (name, value) {
  assert.equal(this.reply.headers[name.toLowerCase()], this.fill(value));
});

Then('its {word} header is called {string}', function (header, name) {
  assert.ok(this.reply.headers[header.toLowerCase()]);
  this.names.set(name, this.reply.headers[header.toLowerCase()]);
});

Then('the id in its Location is called {string}', function (name) {
  this.names.set(name, this.reply.headers.location.split('/').at(-1));
});

Then('it signs in {string}, whose id is {string}', function (username, id) {
  const claims = JSON.parse(
    Buffer.from(this.reply.body.token.split('.')[1], 'base64url').toString(),
  );
  const [userId, issuer] = [this.fill(id), 'http://localhost:3000'];
  const { sid, iat } = claims;
  assert.deepEqual(claims, {
    sub: userId,
    userId,
    id: userId,
    username,
    roles: ['ROLE_USER'],
    sid,
    iss: issuer,
    aud: issuer,
    iat,
    exp: iat + 900,
  });
  assert.match([this.reply.headers['set-cookie']].flat()[0], /^foyer_session=.+HttpOnly/);
});
