import { appWith, reachSecondStep } from '../../support/server/authenticator-app.ts';
import { PASSWORD, twice } from '../../support/server/client.ts';
import { followLink } from '../../support/server/recovery.ts';
import { startUpgraded } from '../../support/upgrade/fixtures.ts';
import { INTRUDERS_PASSWORD } from '../../support/upgrade/logins.ts';
import { succeeding } from '../../support/upgrade/steps.ts';

const NEW_PASSWORD = 'a kettle on the hob';

let foyer, notes;

beforeEach(async () => {
  foyer = await startUpgraded();
  notes = foyer.notes;
});

const undo = (token) => succeeding(foyer.visitor().post('/email/undo', { token }));

async function resetPassword(email) {
  const browser = foyer.visitor();
  await succeeding(browser.post('/password/reset/request', { username: email }));
  const form = { token: await foyer.tokenSentTo(email), plainPassword: twice(NEW_PASSWORD) };
  await succeeding(browser.post('/password/reset/confirm', form));
}

test('a session goes on, by its token and by its cookie', async () => {
  const sam = foyer.resume(notes.content.browser);
  expect((await sam.profile()).body).toMatchObject({ username: 'sam', emailVerified: true });
  sam.token = undefined;
  expect((await sam.refresh()).status).toBe(200);
  expect(sam.id).toBe(notes.content.browser.id);
});

test('an account keeps its file and its invitation', async () => {
  const { browser, account, fileId, invitation } = notes.content;
  const sam = foyer.resume(browser);
  expect((await sam.get(`${account}/files/${fileId}/content`)).body).toBe('Some text');
  const guest = await foyer.signUp('guest', { invitation });
  expect((await guest.get(account)).body.users).toHaveLength(2);
});

test('a trusted device still skips the second step, and no other does', async () => {
  expect((await foyer.resume(notes.secondStep.trusted).logIn('tess')).status).toBe(200);
  expect((await foyer.visitor().logIn('tess')).body.type).toBe('second_factor_required');
});

test('a login that waits at its second step can be finished', async () => {
  const { waiting, challenge, secret, trusted } = notes.secondStep;
  const browser = foyer.resume(waiting);
  const code = appWith(foyer, secret).nextCode();
  await succeeding(browser.post('/login/second-factor', { challenge, code }));
  expect(browser.id).toBe(trusted.id);
});

test('a recent login without a password is proof until it is ten minutes old', async () => {
  const pia = foyer.resume(notes.provider.verified);
  expect((await pia.get('/proof')).body.needs).toBe('nothing');
  foyer.clock.advance(10 * 60_000);
  expect((await pia.get('/proof')).body.needs).toBe('fresh_login');
});

test('an undo voids the password and the app that an intruder set', async () => {
  await undo(notes.newPasswordAndApp.undo);
  expect((await foyer.resume(notes.newPasswordAndApp.intruder).refresh()).status).toBe(401);
  for (const password of [INTRUDERS_PASSWORD, PASSWORD]) {
    expect((await foyer.visitor().logIn('olga', password)).body.type).toBe('bad_credentials');
  }
  await resetPassword('olga@example.test');
  expect((await foyer.visitor().logIn('olga', NEW_PASSWORD)).status).toBe(200);
});

test('a recovery code of 16 characters still works, once', async () => {
  const [code] = notes.newRecoveryCodes.recoveryCodes;
  expect(code).toMatch(/^(\w{4}-){3}\w{4}$/);
  const send = async () => (await (await reachSecondStep(foyer.visitor(), 'rita'))(code)).status;
  expect([await send(), await send()]).toEqual([200, 401]);
});

test('an undo voids the recovery codes that an intruder got, and keeps the app', async () => {
  const { undo: token, secret, recoveryCodes } = notes.newRecoveryCodes;
  await undo(token);
  const sendCode = await reachSecondStep(foyer.visitor(), 'rita');
  expect((await sendCode(recoveryCodes[0])).status).toBe(401);
  expect((await sendCode(appWith(foyer, secret).nextCode())).status).toBe(200);
});

test.each([
  ['removes the identity of a sign-up whose email a visitor confirmed', 'vic', ['pia', 'una']],
  [
    'keeps the identity of a sign-up whose email the provider verified',
    'pia',
    ['pia', 'una', 'vic'],
  ],
])('a reset %s', async (_, username, subjects) => {
  await resetPassword(`${username}@example.test`);
  expect((await foyer.rows('identities')).map(({ subject }) => subject).sort()).toEqual(subjects);
});

test('a reset removes the identity of a sign-up that is confirmed only after the upgrade', async () => {
  await foyer.visitor().post('/email/resend', { username: 'una' });
  await followLink(foyer, 'una@example.test', '/email/verify');
  await resetPassword('una@example.test');
  expect((await foyer.rows('identities')).map(({ subject }) => subject)).not.toContain('una');
});
