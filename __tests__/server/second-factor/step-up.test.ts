import { MINUTE } from '../../../src/server/shared/time.ts';
import { setUpApp } from '../../support/server/authenticator-app.ts';
import { problemsOf } from '../../support/server/client.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { addPasskey, logInWith } from '../../support/server/passkey.ts';
import { outcome, PROOF } from '../../support/server/providers.ts';
import {
  answerWithPasskey,
  SETUP_REQUIRED,
  setUpPasskeyAtLogin,
} from '../../support/server/second-factor.ts';

let foyer, ada;
beforeEach(async () => {
  foyer = await startFoyer();
  ada = await foyer.signUp('ada');
});

const needs = async () => (await ada.get('/step-up')).body;

test('a step-up to set-up takes proof, even just after a login', async () => {
  expect(await needs()).toEqual({ needsProof: true, needsSetup: true });
  expect(Object.keys(problemsOf(await ada.post('/step-up', {})))).toEqual(['current_password']);
  expect(await foyer.rows('pendingLogins')).toEqual([]);
});

test('its session replaces the old one, so a copy of the old cookie gains nothing', async () => {
  const thief = Object.assign(foyer.visitor(), { cookies: { ...ada.cookies } });
  const { type, challenge } = (await ada.post('/step-up', PROOF)).body;
  expect(type).toBe(SETUP_REQUIRED);
  await setUpPasskeyAtLogin(ada, challenge);
  expect((await ada.get('/sessions')).body).toMatchObject([{ methods: ['password', 'passkey'] }]);
  expect((await thief.refresh()).status).toBe(401);
});

test('a user with a factor gives only that, until their login is ten minutes old', async () => {
  const app = await setUpApp(foyer, ada);
  expect(await needs()).toEqual({ needsProof: false, needsSetup: false });
  const { type, challenge } = (await ada.post('/step-up', {})).body;
  expect(type).toBe('second_factor_required');
  await ada.post('/login/second-factor', { challenge, code: app.nextCode() });
  expect((await ada.get('/sessions')).body).toMatchObject([{ methods: ['password', 'app_code'] }]);

  foyer.clock.advance(11 * MINUTE);
  await ada.refresh();
  expect((await needs()).needsProof).toBe(true);
  expect((await ada.post('/step-up', {})).status).toBe(400);
});

test('after a passkey that was only touched, the password is the other factor', async () => {
  const passkey = await addPasskey(ada);
  await logInWith(ada, passkey, { verified: false });
  expect((await needs()).needsProof).toBe(true);
  await answerWithPasskey(ada, (await ada.post('/step-up', PROOF)).body.challenge, passkey);
  expect((await ada.get('/sessions')).body).toMatchObject([{ methods: ['password', 'passkey'] }]);
});

test('a step-up without proof does not become a set-up when the factor is removed', async () => {
  const passkey = await addPasskey(ada);
  const { challenge } = (await ada.post('/step-up', {})).body;
  await ada.post(`${passkey.path}/remove`, PROOF);
  expect(outcome(await ada.post('/login/setup/totp', { challenge }))).toEqual([
    401,
    'invalid_challenge',
  ]);
});
