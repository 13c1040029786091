import { DAY, MINUTE } from '../../src/server/shared/time.ts';
import { reachSecondStep, setUpApp } from '../support/server/authenticator-app.ts';
import { IPHONE, PASSWORD, problemsOf, twice } from '../support/server/client.ts';
import { startFoyer } from '../support/server/foyer.ts';
import { NEW_PASSWORD, resetPassword } from '../support/server/recovery.ts';

async function start(settings) {
  const foyer = await startFoyer(settings);
  const ada = await foyer.signUp('ada');
  const app = await setUpApp(foyer, ada);
  const begin = (browser = foyer.visitor()) => reachSecondStep(browser, 'ada');
  return { foyer, ada, app, begin };
}

const changePassword = (_, ada) =>
  ada.post(`/password/${ada.id}/change`, {
    current_password: PASSWORD,
    plainPassword: twice(NEW_PASSWORD),
  });

describe('the second step', () => {
  test('the password alone gives no token, no cookie and no session', async () => {
    const { foyer } = await start();
    const visitor = foyer.visitor();
    const { status, body } = await visitor.logIn('ada');

    expect([status, body.token, visitor.cookies]).toEqual([401, undefined, {}]);
    expect(await foyer.rows('sessions')).toHaveLength(1);
    expect(JSON.stringify(await foyer.rows('pendingLogins'))).not.toContain(body.challenge);
    expect((await visitor.logIn('ada', 'a guess')).body).toEqual({
      code: 401,
      message: 'Bad credentials',
      type: 'bad_credentials',
    });
  });

  test.each([
    ['a gap', (code) => ` ${code.slice(0, 3)} ${code.slice(3)}\n`],
    ['a dash', (code) => `${code.slice(0, 3)}\u2013${code.slice(3)}`],
    ['wide digits', (code) => code.replace(/\d/g, (n) => String.fromCharCode(0xff10 + Number(n)))],
  ])('a code with a leading zero, typed with %s, is accepted', async (_, type) => {
    const { app, begin } = await start();
    while (!app.nextCode().startsWith('0'));
    const code = app.code();
    expect((await (await begin())(type(code))).status).toBe(200);
  });

  test('a recovery code is accepted in any case and spacing, once, and the user is told', async () => {
    const { foyer, ada, app, begin } = await start();
    const [code] = app.recoveryCodes;

    expect((await (await begin())(code.toUpperCase().replaceAll('-', ' '))).status).toBe(200);
    expect((await (await begin())(code)).body.type).toBe('wrong_code');
    expect((await ada.get('/totp')).body.recoveryCodesLeft).toBe(9);
    expect((await foyer.mailsTo('ada@example.test')).at(-1).text).toContain('You have 9 left');
  });

  test("another user's codes do not work", async () => {
    const { foyer, begin } = await start();
    const bobs = await setUpApp(foyer, await foyer.signUp('bob'));
    const send = await begin();
    expect((await send(bobs.nextCode())).status).toBe(401);
    expect((await send(bobs.recoveryCodes[0])).status).toBe(401);
    expect(await foyer.rows('recoveryCodes')).toHaveLength(20);
  });

  test.each([
    ['code from the app', (app) => app.nextCode()],
    ['recovery code', (app) => app.recoveryCodes[0]],
  ])('one %s, sent for five logins at once, completes one', async (_, codeOf) => {
    const { foyer, app, begin } = await start();
    const logins = await Promise.all([1, 2, 3, 4, 5].map(() => begin()));
    const code = codeOf(app);
    const replies = await Promise.all(logins.map((send) => send(code)));

    expect(replies.map(({ status }) => status).sort()).toEqual([200, 401, 401, 401, 401]);
    expect(await foyer.rows('sessions')).toHaveLength(2);
  });

  test('one challenge, sent with two good codes at once, spends only one of them', async () => {
    const { foyer, app, begin } = await start();
    const send = await begin();
    const replies = await Promise.all(app.recoveryCodes.slice(0, 2).map((code) => send(code)));

    expect(replies.map(({ body }) => body.type).sort()).toEqual(['invalid_challenge', undefined]);
    expect(await foyer.rows('recoveryCodes')).toHaveLength(9);
  });

  test('a code older than one that was used is refused', async () => {
    const { foyer, app, begin } = await start();
    const older = app.nextCode();
    expect((await (await begin())(app.nextCode())).status).toBe(200);
    expect((await (await begin())(older)).status).toBe(401);
    expect(await foyer.rows('sessions')).toHaveLength(2);
  });

  test('a challenge outlives a restart, a blank and a wrong code, but not ten minutes', async () => {
    const { foyer, app, begin } = await start();
    const [prompt, late] = [await begin(), await begin()];
    await foyer.restart();

    expect(problemsOf(await prompt(' '))).toEqual({ code: ['This value should not be blank.'] });
    expect((await prompt(123456)).status).toBe(400);
    expect(problemsOf(await prompt(app.wrongCode()))).toHaveProperty('code');
    expect((await prompt(app.nextCode())).status).toBe(200);
    foyer.clock.advance(10 * MINUTE);
    expect((await late(app.code())).body.type).toBe('invalid_challenge');
    await foyer.app.pruner.run();
    expect(await foyer.rows('pendingLogins')).toEqual([]);
  });

  test.each([
    ['a change of password', changePassword],
    ['a reset', (foyer) => resetPassword(foyer, 'ada')],
    ['a deactivation', ({ db }) => db.updateTable('users').set({ enabled: false }).execute()],
    ['logging out the other devices', (_, ada) => ada.delete('/sessions')],
  ])('a challenge is void after %s', async (_, interrupt) => {
    const { foyer, ada, app, begin } = await start();
    const send = await begin();
    await interrupt(foyer, ada);

    expect((await send(app.recoveryCodes[0])).body.type).toBe('invalid_challenge');
    expect(await foyer.rows('recoveryCodes')).toHaveLength(10);
  });

  test('guesses are limited across challenges and addresses; a recovery code still works', async () => {
    const { foyer, app, begin } = await start();
    const guess = async (n, code = app.wrongCode()) =>
      (await (await begin(foyer.visitor({ address: `192.0.2.${n}` })))(code)).status;
    const statuses = await Promise.all(Array.from({ length: 12 }, (_, n) => guess(n)));

    expect(statuses.sort()).toEqual([...Array(10).fill(401), 429, 429]);
    expect(await guess(20, app.nextCode())).toBe(429);
    expect(await guess(21, app.recoveryCodes[0])).toBe(200);
    foyer.clock.advance(15 * MINUTE);
    expect(await guess(22, app.code())).toBe(200);
  });

  test('waiting between guesses gives thirty in a day', async () => {
    const { foyer, app, begin } = await start();
    for (let round = 0; round < 3; round++) {
      const send = await begin();
      for (let n = 0; n < 10; n++) expect((await send(app.wrongCode())).status).toBe(401);
      foyer.clock.advance(15 * MINUTE);
    }
    expect((await (await begin())(app.code())).status).toBe(429);
    foyer.clock.advance(DAY);
    expect((await (await begin())(app.code())).status).toBe(200);
  });

  test('guesses at recovery codes are limited too', async () => {
    const { app, begin } = await start();
    const send = await begin();
    for (let n = 0; n < 10; n++) expect((await send('aaaa-bbbb-cccc-dddd')).status).toBe(401);
    expect((await send(app.recoveryCodes[0])).status).toBe(429);
  });
});

describe('a trusted device', () => {
  async function startTrusted() {
    const started = await start();
    const phone = started.foyer.visitor({ userAgent: IPHONE });
    await (
      await started.begin(phone)
    )(started.app.nextCode(), { trustDevice: true });
    return { ...started, phone };
  }

  test('skips the second step for 30 days, but never the password', async () => {
    const { foyer, phone } = await startTrusted();
    expect(JSON.stringify(await foyer.rows('trustedDevices'))).not.toContain(
      phone.cookies.foyer_trust,
    );
    await phone.post('/logout');
    foyer.clock.advance(29 * DAY);

    expect((await phone.logIn('ada', 'a guess')).body.type).toBe('bad_credentials');
    expect((await phone.logIn('ada')).status).toBe(200);
    foyer.clock.advance(DAY);
    expect((await phone.logIn('ada')).body.type).toBe('second_factor_required');
  });

  test('is trusted only if asked for, and for each user apart', async () => {
    const { foyer, phone } = await startTrusted();
    const bobs = await setUpApp(foyer, await foyer.signUp('bob'));

    await (
      await reachSecondStep(phone, 'bob')
    )(bobs.nextCode());
    await (
      await reachSecondStep(phone, 'bob')
    )(bobs.nextCode(), { trustDevice: true });
    expect((await phone.logIn('bob')).status).toBe(200);
    expect((await phone.logIn('ada')).status).toBe(200);
  });

  test('is listed, and can be revoked by its user alone', async () => {
    const { foyer, ada, phone } = await startTrusted();
    const [device] = (await ada.get('/trusted-devices')).body;
    expect(device).toMatchObject({ browser: 'Safari on iOS', current: false });
    expect((await phone.get('/trusted-devices')).body).toEqual([{ ...device, current: true }]);

    const bob = await foyer.signUp('bob');
    expect((await bob.get('/trusted-devices')).body).toEqual([]);
    expect((await bob.delete(`/trusted-devices/${device.id}`)).status).toBe(403);
    expect((await phone.logIn('ada')).status).toBe(200);

    expect((await ada.delete(`/trusted-devices/${device.id}`)).status).toBe(204);
    expect((await phone.logIn('ada')).body.type).toBe('second_factor_required');
    expect((await ada.get('/activity')).body[0].type).toBe('device_trust_ended');
  });

  test.each([
    ['a change of password', changePassword],
    ['a reset', (foyer) => resetPassword(foyer, 'ada')],
  ])('is asked again after %s', async (_, change) => {
    const { foyer, ada, phone } = await startTrusted();
    await change(foyer, ada);
    expect((await phone.logIn('ada', NEW_PASSWORD)).body.type).toBe('second_factor_required');
  });

  test('is forgotten when the second step is turned off', async () => {
    const { foyer, ada, phone } = await startTrusted();
    await ada.post('/totp/remove', { current_password: PASSWORD });
    await setUpApp(foyer, ada);
    expect((await phone.logIn('ada')).body.type).toBe('second_factor_required');
  });
});
