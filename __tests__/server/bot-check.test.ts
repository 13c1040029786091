import { Type } from '@sinclair/typebox';
import { fastify } from 'fastify';
import { guardRoutes } from '../../src/server/features/bot-check/guard-routes.ts';
import { HOUR, MINUTE } from '../../src/server/shared/time.ts';
import { createAccount } from '../support/server/accounts.ts';
import { BOT_CHECK, encode, solve, solved } from '../support/server/bot-check.ts';
import { PASSWORD, problemsOf, signUpForm } from '../support/server/client.ts';
import { startFoyer } from '../support/server/foyer.ts';
import { addProvider, outcome } from '../support/server/providers.ts';

const REQUIRED = [403, 'bot_check_required'];
const FAILED = [403, 'bot_check_failed'];

async function start(settings = {}) {
  const foyer = await startFoyer({ ...BOT_CHECK, ...settings });
  const bot = foyer.visitor({ isBot: true });
  return {
    foyer,
    bot,
    challenge: async () => (await bot.get('/bot-check')).body,
    signUp: (name, altcha) => bot.post('/register', signUpForm(name, { altcha })),
  };
}

test('while it is off, nothing asks for a solution or offers a challenge', async () => {
  const { bot, signUp } = await start({ BOT_CHECK: 'off' });
  expect((await signUp('ada')).status).toBe(201);
  expect((await bot.get('/bot-check')).status).toBe(404);
  expect(JSON.stringify((await bot.get('/openapi.json')).body)).not.toMatch(/altcha/i);
});

test('a sign-up without a solution stores nothing, and gets a challenge', async () => {
  const { foyer, signUp } = await start();
  const refused = await signUp('ada');
  expect(outcome(refused)).toEqual(REQUIRED);
  expect(outcome(await signUp('ada', ''))).toEqual(REQUIRED);
  for (const table of ['users', 'mails', 'counters', 'botCheckSolutions']) {
    expect(await foyer.rows(table)).toEqual([]);
  }
  expect((await signUp('ada', await solved(refused.body.altcha))).status).toBe(201);
});

test('no mail is sent for a visitor without a solution, and a login needs none', async () => {
  const { foyer, bot, challenge } = await start({ EMAIL_VERIFICATION: 'required' });
  await foyer.signUp('ada');
  const waiting = await bot.logIn('ada');
  expect(waiting.body.type).toBe('email_not_verified');
  const countMails = async () => (await foyer.mailsTo('ada@example.test')).length;

  for (const [path, body] of [
    ['/password/reset/request', { username: 'ada' }],
    ['/email/resend', { username: 'ada' }],
    ['/email/correct', { challenge: waiting.body.challenge, email: 'ada@example.test' }],
  ]) {
    const before = await countMails();
    expect(outcome(await bot.post(path, body))).toEqual(REQUIRED);
    expect(await countMails()).toBe(before);
    await bot.post(path, { ...body, altcha: await solved(await challenge()) });
    expect(await countMails()).toBe(before + 1);
  }
});

test('a user needs a solution to mail an invitation or a new email, but not to change their name', async () => {
  const { foyer, bot, challenge } = await start();
  const ada = await foyer.signUp('ada');
  const invitations = `${await createAccount(ada)}/invitations`;
  const invited = await ada.post(invitations, { email: 'guest@example.test' });
  await bot.logIn('ada');
  const [email, current_password] = ['guest@example.test', PASSWORD];
  const countMails = async () => (await foyer.mailsTo(email)).length;

  for (const [method, path, body] of [
    ['POST', `${invitations}/${invited.body.id}/resend`, undefined],
    ['POST', invitations, { email }],
    ['PUT', `/profile/${ada.id}`, { username: 'ada', email, current_password }],
    ['PATCH', `/users/${ada.id}`, { email, current_password }],
  ]) {
    const before = await countMails();
    expect(outcome(await bot.request(method, path, body))).toEqual(REQUIRED);
    expect(await countMails()).toBe(before);
    await bot.request(method, path, { ...body, altcha: await solved(await challenge()) });
    expect(await countMails()).toBe(before + 1);
  }
  const renamed = { username: 'countess', current_password };
  expect((await bot.patch(`/profile/${ada.id}`, renamed)).status).toBe(204);
  const whole = { ...renamed, email: 'ada@example.test' };
  expect((await bot.request('PUT', `/profile/${ada.id}`, whole)).status).toBe(204);
});

test('a sign-up through a provider needs a solution too', async () => {
  const acme = await addProvider('oidc');
  const { foyer, bot } = await start(acme.settings());
  expect(outcome(await acme.register(bot, 'ada'))).toEqual(REQUIRED);
  expect(await foyer.rows('users')).toEqual([]);
  expect((await acme.register(foyer.visitor(), 'ada')).status).toBe(201);
});

test('a solution works once, on any route, in any encoding, and after a restart', async () => {
  const { foyer, bot, challenge, signUp } = await start();
  const answer = await solve(await challenge());
  expect((await signUp('ada', encode(answer))).status).toBe(201);
  await foyer.restart();

  const { parameters, signature } = answer.challenge;
  const reversed = Object.fromEntries(Object.entries(parameters).reverse());
  for (const altcha of [
    encode(answer),
    `${encode(answer)}\n`,
    btoa(JSON.stringify(answer, null, 1)),
    encode({ ...answer, challenge: { signature, parameters: reversed } }),
    encode({ ...answer, solution: { ...answer.solution, counter: 99, time: 1 } }),
  ]) {
    expect(outcome(await signUp('bob', altcha))).toEqual(FAILED);
  }
  const reset = { username: 'ada', altcha: encode(answer) };
  expect(outcome(await bot.post('/password/reset/request', reset))).toEqual(FAILED);
  expect(await foyer.rows('users')).toHaveLength(1);
});

test('a solution that reaches two instances many times at once works once', async () => {
  const { foyer, bot, challenge } = await start();
  const other = (await startFoyer(foyer.env)).visitor({ isBot: true });
  const altcha = await solved(await challenge());
  const replies = await Promise.all(
    [bot, other, bot, other, bot, other].map((client, index) =>
      client.post('/register', signUpForm(`user${index}`, { altcha })),
    ),
  );
  expect(replies.map(({ status }) => status).sort()).toEqual([201, 403, 403, 403, 403, 403]);
  expect(await foyer.rows('users')).toHaveLength(1);
});

test('a refused form uses its solution up, so one cannot test many names', async () => {
  const { foyer, challenge, signUp } = await start();
  await foyer.signUp('ada');
  const altcha = await solved(await challenge());
  expect(problemsOf(await signUp('ada', altcha))).toHaveProperty('username');
  const again = await signUp('bob', altcha);
  expect(outcome(again)).toEqual(FAILED);
  expect((await signUp('bob', await solved(again.body.altcha))).status).toBe(201);
});

test('a challenge lasts ten minutes, and a spent one is pruned only after that', async () => {
  const { foyer, challenge, signUp } = await start();
  const [early, late] = [await solved(await challenge()), await solved(await challenge())];
  foyer.clock.advance(9 * MINUTE);
  expect((await signUp('ada', early)).status).toBe(201);
  await foyer.app.pruner.run();
  expect(outcome(await signUp('bob', early))).toEqual(FAILED);
  foyer.clock.advance(MINUTE);
  expect(outcome(await signUp('bob', late))).toEqual(FAILED);

  foyer.clock.advance(HOUR);
  await foyer.app.pruner.run();
  expect(await foyer.rows('botCheckSolutions')).toEqual([]);
  expect(outcome(await signUp('bob', early))).toEqual(FAILED);
});

test('a malformed, wrong, altered or foreign solution is refused, and spends nothing', async () => {
  const { foyer, challenge, signUp } = await start();
  const answer = await solve(await challenge());
  const { parameters, signature } = answer.challenge;
  const altered = (changes) =>
    encode({ ...answer, challenge: { signature, parameters: { ...parameters, ...changes } } });
  const withKey = (derivedKey) => encode({ ...answer, solution: { counter: 0, derivedKey } });
  const elsewhere = await start({ APP_SECRET: 'the secret of another site' });

  for (const altcha of [
    'not base64!',
    ...[null, 7, [], {}, { challenge: {}, solution: {} }].map(encode),
    encode({ ...answer, challenge: { parameters } }),
    ...['', 'xyz', parameters.keyPrefix, parameters.keyPrefix.padEnd(64, '0')].map(withKey),
    altered({ nonce: '00' }),
    altered({ expiresAt: parameters.expiresAt + 3600 }),
    altered({ keySignature: '', cost: 1e9 }),
    await solved(await elsewhere.challenge()),
  ]) {
    expect(outcome(await signUp('ada', altcha))).toEqual(FAILED);
  }
  expect(Object.keys(problemsOf(await signUp('ada', answer)))).toEqual(['altcha']);
  expect(await foyer.rows('users')).toEqual([]);
  expect((await signUp('ada', encode(answer))).status).toBe(201);
});

test('the OpenAPI document says which routes take a solution', async () => {
  const { bot } = await start({ EMAIL_LOGIN: 'on' });
  const { paths } = (await bot.get('/openapi.json')).body;
  const guarded = Object.keys(paths).filter((path) =>
    JSON.stringify(paths[path].post?.requestBody ?? '').includes('"altcha"'),
  );
  expect(guarded.sort()).toEqual([
    '/api/accounts/{id}/invitations',
    '/api/accounts/{id}/invitations/{invitationId}/resend',
    '/api/email/correct',
    '/api/email/resend',
    '/api/login/email',
    '/api/password/reset/request',
    '/api/register',
    '/api/register/provider',
  ]);
});

test("a fork's route opts in with `botCheck`, and its handler never sees the solution", async () => {
  const { foyer, challenge } = await start();
  const [api, config] = [fastify(), { botCheck: true }];
  guardRoutes(api, foyer.context);
  const list = { config, schema: { body: Type.Array(Type.String()) } };
  expect(() => api.post('/list', list, () => '')).toThrow(/must be a Type.Object/);
  const body = Type.Object({ text: Type.String() }, { additionalProperties: false });
  api.post('/contact', { config, schema: { body } }, (request) => request.body);
  const send = (altcha) => api.inject().post('/contact').payload({ text: 'Hello', altcha });

  expect((await send()).statusCode).toBe(403);
  expect((await send(await solved(await challenge()))).json()).toEqual({ text: 'Hello' });
});
