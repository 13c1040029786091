import { COMMAND_LINE } from '../../../src/server/features/admin/operator.ts';
import { changeClient } from '../../../src/server/features/oauth/clients/clients.service.ts';
import { reachSecondStep, setUpApp } from '../../support/server/authenticator-app.ts';
import { PASSWORD } from '../../support/server/client.ts';
import {
  addApp,
  answer,
  DEVICE_CODE,
  open,
  send,
  startWithApp,
  waitingAt,
} from '../../support/server/oauth.ts';
import { addPasskey, logInWith } from '../../support/server/passkey.ts';
import {
  REQUIRED,
  setUpAppAtLogin,
  setUpPasskeyAtLogin,
} from '../../support/server/second-factor.ts';

const MULTI_FACTOR = 'http://schemas.openid.net/pape/policies/2007/06/multi-factor';
const DEMANDING = { requireSecondFactor: true };
const OFFLINE = { scope: 'openid offline_access' };

const beginStepUp = async (browser) =>
  (await browser.post('/step-up', { current_password: PASSWORD })).body;

const acrOf = async (app, tokens) => (await app.verify(tokens.id_token)).acr;

describe.each([
  ['its setting', DEMANDING, {}],
  ['acr_values', {}, { acr_values: `urn:other ${MULTI_FACTOR}` }],
])('a client that demands a second factor by %s', (_how, client, params) => {
  test('gets no code for a session with one factor, and gets one after a set-up', async () => {
    const { foyer, ada, app } = await startWithApp(client);
    const waiting = await app.authorize(ada, params);
    expect((await ada.get(waitingAt(waiting))).body.needs).toBe('second_factor');
    expect((await ada.post(waitingAt(waiting), { allow: true })).body.type).toBe('not_ready');
    const silent = await app.authorize(ada, { ...params, prompt: 'none' });
    expect(silent.query.error).toBe('interaction_required');
    const { type, challenge } = await beginStepUp(ada);
    expect([type, await foyer.rows('oauthGrants')]).toEqual(['second_factor_setup_required', []]);

    await setUpAppAtLogin(foyer, ada, challenge);
    const { body: tokens } = await app.exchange((await answer(foyer, ada, waiting)).query.code);
    for (const { id_token } of [tokens, (await app.refresh(tokens)).body]) {
      expect(await app.verify(id_token)).toMatchObject({
        acr: MULTI_FACTOR,
        amr: ['pwd', 'otp', 'mfa'],
      });
    }
    expect((await app.authorize(ada, { ...params, prompt: 'none' })).query).toHaveProperty('code');
  });

  test("does not let one session's answer admit another that has one factor", async () => {
    const { foyer, ada, app } = await startWithApp(client);
    const weaker = await foyer.logIn('ada');
    await setUpPasskeyAtLogin(ada, (await beginStepUp(ada)).challenge);
    const waiting = await app.authorize(foyer.visitor(), params);
    const { location } = (await ada.post(waitingAt(waiting), { allow: true })).body;

    const resumed = await open(foyer, weaker, location);
    expect((await weaker.get(waitingAt(resumed))).body.needs).toBe('second_factor');
    expect(await foyer.rows('oauthGrants')).toEqual([]);
  });

  test('lets a device be allowed only after the step-up', async () => {
    const { foyer, ada, app } = await startWithApp(client);
    const { user_code: code, device_code } = (await app.post('/oauth/device', params)).body;
    const poll = () => app.post('/oauth/token', { grant_type: DEVICE_CODE, device_code });
    const allow = () => ada.post('/oauth/device/decision', { code, allow: true });
    expect([
      (await ada.post('/oauth/device', { code })).body.needs,
      (await allow()).status,
      (await poll()).body.error,
      await foyer.rows('oauthGrants'),
    ]).toEqual(['second_factor', 409, 'authorization_pending', []]);

    await setUpPasskeyAtLogin(ada, (await beginStepUp(ada)).challenge);
    expect((await allow()).status).toBe(204);
    expect(await acrOf(app, (await poll()).body)).toBe(MULTI_FACTOR);
  });
});

test('a passkey that checks a PIN is enough; a trusted device or a mere touch is not', async () => {
  const { foyer, ada, app } = await startWithApp(DEMANDING);
  const passkey = await addPasskey(ada);
  const [verified, touched, trusted] = [foyer.visitor(), foyer.visitor(), foyer.visitor()];
  await logInWith(verified, passkey);
  await logInWith(touched, passkey, { verified: false });
  const { nextCode } = await setUpApp(foyer, ada);
  await (
    await reachSecondStep(trusted, 'ada')
  )(nextCode(), { trustDevice: true });
  await trusted.post('/logout');
  expect((await trusted.logIn('ada')).status).toBe(200);

  const errors = [];
  for (const browser of [verified, touched, trusted]) {
    errors.push((await app.authorize(browser, { prompt: 'none' })).query.error);
  }
  expect(errors).toEqual([undefined, 'interaction_required', 'interaction_required']);
});

test('a step-up keeps the logins to other apps, whose tokens still say one factor', async () => {
  const { foyer, ada, app } = await startWithApp();
  const tokens = await app.logIn(ada);
  await setUpAppAtLogin(foyer, ada, (await beginStepUp(ada)).challenge);
  expect(await acrOf(app, (await app.refresh(tokens)).body)).toBeUndefined();
});

test('a user whom the client does not admit is not asked for a second factor', async () => {
  const { foyer, ada } = await startWithApp();
  const app = await addApp(foyer, { ...DEMANDING, role: 'ROLE_STAFF' });
  expect((await ada.get(waitingAt(await app.authorize(ada)))).body.needs).toBe('access');
});

test.each([
  [
    "the client's setting",
    (foyer, app, isOn) =>
      changeClient(foyer.context, COMMAND_LINE, app.id, { requireSecondFactor: isOn }),
  ],
  [
    'REQUIRE_SECOND_FACTOR',
    (foyer, _app, isOn) => foyer.restart(isOn ? REQUIRED : { REQUIRE_SECOND_FACTOR: 'off' }),
  ],
])('%s stops the earlier tokens and codes of logins with one factor', async (_what, demand) => {
  const { foyer, ada, app } = await startWithApp();
  const weak = [await app.logIn(ada), await app.logIn(ada, OFFLINE)];
  const { code } = (await app.authorize(ada)).query;
  await setUpAppAtLogin(foyer, ada, (await beginStepUp(ada)).challenge);
  const strong = [await app.logIn(ada), await app.logIn(ada, OFFLINE)];
  const liveness = () => Promise.all([...weak, ...strong].map(app.isLive));

  await demand(foyer, app, true);
  expect((await app.exchange(code)).body.error).toBe('invalid_grant');
  expect(await liveness()).toEqual([false, false, true, true]);
  await demand(foyer, app, false);
  expect(await liveness()).toEqual([true, true, true, true]);
});

test('discovery names the acr of a login with two factors', async () => {
  const { foyer } = await startWithApp();
  const { body } = await send(foyer, '/.well-known/openid-configuration');
  expect(body.acr_values_supported).toEqual([MULTI_FACTOR]);
});
