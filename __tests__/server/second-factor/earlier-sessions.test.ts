import { grantRole } from '../../../src/server/features/admin/admin.service.ts';
import { COMMAND_LINE } from '../../../src/server/features/admin/operator.ts';
import { reachSecondStep, setUpApp } from '../../support/server/authenticator-app.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { startWithApp } from '../../support/server/oauth.ts';
import { outcome, PROOF } from '../../support/server/providers.ts';
import { REQUIRED, SETUP_REQUIRED, setUpAppAtLogin } from '../../support/server/second-factor.ts';

async function expectShutOut(browser, type) {
  for (const reply of [
    await browser.profile(),
    await browser.refresh(),
    await browser.post('/totp', PROOF),
    await browser.post('/step-up', PROOF),
  ]) {
    expect([...outcome(reply), reply.body.challenge]).toEqual([401, type, undefined]);
  }
  expect((await browser.get('/forward-auth')).status).toBe(401);
  expect((await browser.get('/forward-auth?redirect=true')).status).toBe(302);
}

test('a session with one factor opens nothing once a second is required, and sets up none', async () => {
  const foyer = await startFoyer();
  const ada = await foyer.signUp('ada');
  await foyer.restart(REQUIRED);
  await expectShutOut(ada, SETUP_REQUIRED);
  expect(await foyer.rows('pendingLogins')).toEqual([]);
});

test('it stays shut out when its user sets up a factor elsewhere', async () => {
  const foyer = await startFoyer();
  const [stolen, own] = [await foyer.signUp('ada'), foyer.visitor()];
  await foyer.restart(REQUIRED);
  await setUpAppAtLogin(foyer, own, (await own.logIn('ada')).body.challenge);
  await expectShutOut(stolen, 'second_factor_required');
});

test('it is shut out as soon as its user gets a listed role', async () => {
  const foyer = await startFoyer({ REQUIRE_SECOND_FACTOR: 'ROLE_ADMIN' });
  const ada = await foyer.signUp('ada');
  expect((await ada.profile()).status).toBe(200);
  await grantRole(foyer.context, COMMAND_LINE, ada.id, 'ROLE_ADMIN');
  await expectShutOut(ada, SETUP_REQUIRED);
  expect((await ada.get('/admin/users')).status).toBe(401);
});

test.each(['cookie', 'token'])('it can still be ended with its %s', async (held) => {
  const foyer = await startFoyer();
  const ada = await foyer.signUp('ada');
  await foyer.restart(REQUIRED);
  Object.assign(ada, held === 'cookie' ? { token: undefined } : { cookies: {} });
  await ada.post('/logout');
  expect(await foyer.rows('sessions')).toEqual([]);
});

test('a session with two factors goes on, but a trusted device does not count as one', async () => {
  const foyer = await startFoyer();
  const app = await setUpApp(foyer, await foyer.signUp('ada'));
  const [phone, laptop] = [foyer.visitor(), foyer.visitor()];
  await (
    await reachSecondStep(phone, 'ada')
  )(app.nextCode());
  await (
    await reachSecondStep(laptop, 'ada')
  )(app.nextCode(), { trustDevice: true });
  expect((await laptop.logIn('ada')).status).toBe(200);

  await foyer.restart(REQUIRED);
  expect((await phone.profile()).status).toBe(200);
  await expectShutOut(laptop, 'second_factor_required');
  const { body } = await laptop.logIn('ada');
  expect(body).toMatchObject({ type: 'second_factor_required', required: true });
  const answer = { challenge: body.challenge, code: app.nextCode(), trustDevice: true };
  expect((await laptop.post('/login/second-factor', answer)).status).toBe(200);
  expect(await foyer.rows('trustedDevices')).toHaveLength(1);
});

test('a session with one factor reaches no app, and its tokens stop working', async () => {
  const { foyer, ada, app } = await startWithApp();
  const held = [await app.logIn(ada), await app.logIn(ada, { scope: 'openid offline_access' })];
  await foyer.restart(REQUIRED);
  for (const tokens of held) expect(await app.isLive(tokens)).toBe(false);
  expect((await app.authorize(ada)).url.pathname).toBe('/login');

  await setUpAppAtLogin(foyer, ada, (await ada.logIn('ada')).body.challenge);
  expect(await app.isLive(await app.logIn(ada))).toBe(true);
  expect(await app.isLive(held[1])).toBe(false);
});
