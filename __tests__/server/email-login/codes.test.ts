import { setEnabled } from '../../../src/server/features/admin/admin.service.ts';
import { setEmail } from '../../../src/server/features/admin/email.service.ts';
import { COMMAND_LINE } from '../../../src/server/features/admin/operator.ts';
import { prune } from '../../../src/server/shared/prune.ts';
import { HOUR, MINUTE } from '../../../src/server/shared/time.ts';
import { setUpApp } from '../../support/server/authenticator-app.ts';
import { IPHONE, problemsOf } from '../../support/server/client.ts';
import {
  askForCode,
  codeIn,
  logInByCode,
  otherThan,
  startWithCodes,
} from '../../support/server/email-login.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { resetPassword, signUpConfirmed } from '../../support/server/recovery.ts';
import { startSmtp } from '../../support/server/smtp.ts';

const ADA = 'ada@example.test';
const times = (count, act) => Promise.all(Array.from({ length: count }, (_, n) => act(n)));
const strangerAt = (foyer, n) => foyer.visitor({ address: `203.0.113.${n}`, userAgent: IPHONE });
const outward = ({ status, body }) => ({ status, body });

async function startWithAda(settings, options) {
  const foyer = await startWithCodes(settings, options);
  return { foyer, ada: await signUpConfirmed(foyer, 'ada'), browser: strangerAt(foyer, 1) };
}

test('is off by default', async () => {
  const visitor = (await startFoyer({ EMAIL_LOGIN: undefined })).visitor();
  expect((await visitor.post('/login/email', { username: 'ada' })).status).toBe(404);
  expect((await visitor.post('/login/email/confirm', { challenge: '' })).status).toBe(404);
  expect((await visitor.get('/settings')).body).not.toHaveProperty('emailLogin');
});

test.each(['ada', ' ADA@example.test '])('logs in "%s", as one factor', async (name) => {
  const { foyer, ada, browser } = await startWithAda();
  const { status, body } = await logInByCode(foyer, browser, name, ADA);
  expect([status, Object.keys(body), browser.id]).toEqual([200, ['token'], ada.id]);
  expect((await browser.refresh()).status).toBe(200);
  expect((await browser.get('/sessions')).body[0].methods).toEqual(['email_code']);
  expect((await browser.get('/activity')).body.slice(0, 2)).toMatchObject([
    { type: 'login_succeeded', detail: 'mailed code' },
    { type: 'login_code_requested' },
  ]);
  expect((await ada.refresh()).status).toBe(200);
  expect((await foyer.visitor().logIn('ada')).status).toBe(200);
});

test('the code has a line of its own, and is in no subject, table or log', async () => {
  const { foyer, browser } = await startWithAda({ LOG_LEVEL: 'debug' });
  const { mail, code, challenge, send } = await askForCode(foyer, browser, 'ada');
  expect(mail.text.match(/\d{6}/g)).toEqual([code]);
  expect(mail.html).toContain(`>${code}<`);
  await send(otherThan(code));
  const tables = await Promise.all(['loginCodes', 'events', 'mails'].map(foyer.rows));
  const kept = JSON.stringify([mail.subject, tables, foyer.logs]);
  expect(kept).not.toMatch(new RegExp(`(?<![\\w.])${code}\\b|${challenge}`));
});

test('takes a pasted code, and a blank one costs no try', async () => {
  const { foyer, browser } = await startWithAda();
  const { code, send } = await askForCode(foyer, browser, 'ada');
  for (const reply of await times(6, () => send(' '))) {
    expect(problemsOf(reply)).toEqual({ code: ['This value should not be blank.'] });
  }
  expect((await send(`\u200e ${code.slice(0, 3)}\u00a0-${code.slice(3)}\n`)).status).toBe(200);
});

test('a code works once, even if it is sent five times at once', async () => {
  const { foyer, browser } = await startWithAda();
  const { send } = await askForCode(foyer, browser, 'ada');
  const replies = await times(5, () => send());
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 401, 401, 401, 401]);
});

test('a code works only for its own challenge, which a later request does not void', async () => {
  const { foyer, browser } = await startWithAda();
  const first = await askForCode(foyer, browser, 'ada');
  const second = await askForCode(foyer, strangerAt(foyer, 2), 'ada');
  expect((await second.send(first.code)).status).toBe(401);
  expect((await first.send()).status).toBe(200);
});

test('a code lasts ten minutes, and is then pruned', async () => {
  const { foyer, browser } = await startWithAda();
  const early = await askForCode(foyer, browser, 'ada');
  const late = await askForCode(foyer, browser, 'ada');
  foyer.clock.advance(9 * MINUTE);
  expect((await early.send()).status).toBe(200);
  foyer.clock.advance(MINUTE);
  expect((await late.send()).status).toBe(401);
  await prune(foyer.context, await foyer.context.features(), new AbortController().signal);
  expect(await foyer.rows('loginCodes')).toEqual([]);
});

test.each(['on', 'off'])('a code allows five tries under RATE_LIMITS=%s', async (RATE_LIMITS) => {
  const { foyer, ada, browser } = await startWithAda({ RATE_LIMITS });
  const guess = ({ send, code }, count) => times(count, (n) => send(otherThan(code, n + 1)));
  const guessed = await askForCode(foyer, browser, 'ada');
  expect(new Set((await guess(guessed, 20)).map(({ status }) => status))).toEqual(new Set([401]));
  expect((await guessed.send()).status).toBe(401);
  const failures = (await ada.get('/activity')).body.filter(({ type }) => type === 'login_failed');
  expect(failures).toHaveLength(5);

  const mistyped = await askForCode(foyer, browser, 'ada');
  await guess(mistyped, 4);
  expect((await mistyped.send()).status).toBe(200);
});

test('unknown, deactivated and over-the-limit names are answered as a user is', async () => {
  const { foyer, browser } = await startWithAda();
  await setEnabled(foyer.context, COMMAND_LINE, (await foyer.signUp('bob')).id, false);
  await foyer.signUp('cyd');
  await times(5, () => browser.post('/login/email', { username: 'cyd' }));

  async function probe(name) {
    const { challenge, code, send } = await askForCode(foyer, browser, name);
    const replies = await times(7, () => send(otherThan(code)));
    return { isMailed: Boolean(code), seen: [challenge.length, ...replies.map(outward)] };
  }
  const { isMailed, seen } = await probe('ada');
  expect([isMailed, seen[1].status, seen[1].body.type]).toEqual([true, 401, 'wrong_code']);
  for (const name of ['nobody', 'bob', 'cyd']) {
    expect(await probe(name)).toEqual({ isMailed: false, seen });
  }
});

test('strangers get five codes an hour and ten a day for one recipient', async () => {
  const { foyer } = await startWithAda();
  const counts = [];
  for (let hour = 0; hour < 3; hour += 1) {
    const ask = (n) => strangerAt(foyer, n).post('/login/email', { username: n % 2 ? 'ada' : ADA });
    await times(7, ask);
    counts.push((await foyer.mailsTo(ADA)).filter(({ text }) => codeIn(text)).length);
    foyer.clock.advance(HOUR);
  }
  expect(counts).toEqual([5, 10, 10]);
});

test("strangers cannot use up the codes of the user's own browsers", async () => {
  const { foyer, ada } = await startWithAda();
  await times(6, (n) => strangerAt(foyer, n).post('/login/email', { username: 'ada' }));
  const travelling = Object.assign(strangerAt(foyer, 9), { cookies: ada.cookies });
  expect((await logInByCode(foyer, travelling, 'ada')).status).toBe(200);
  expect((await logInByCode(foyer, foyer.visitor(), 'ada')).status).toBe(200);
});

test('one IP address may ask sixty times an hour, whatever the names', async () => {
  const { browser } = await startWithAda();
  await times(60, (n) => browser.post('/login/email', { username: `nobody${n}` }));
  for (const username of ['ada', 'nobody']) {
    expect((await browser.post('/login/email', { username })).status).toBe(429);
  }
});

const moveTo = ({ context }, { id }, email) =>
  setEmail(context, COMMAND_LINE, id, { email, emailVerified: true });

test.each([
  ['a reset', (foyer) => resetPassword(foyer, 'ada')],
  ['a change of email', (foyer, ada) => moveTo(foyer, ada, 'countess@example.test')],
  [
    'a change of email and back',
    (foyer, ada) => moveTo(foyer, ada, 'countess@example.test').then(() => moveTo(foyer, ada, ADA)),
  ],
  [
    'a short deactivation',
    async ({ context }, { id }) => {
      for (const enabled of [false, true]) await setEnabled(context, COMMAND_LINE, id, enabled);
    },
  ],
])('%s voids a code', async (_, change) => {
  const { foyer, ada, browser } = await startWithAda();
  const { send } = await askForCode(foyer, browser, 'ada');
  await change(foyer, ada);
  expect((await send()).body.type).toBe('wrong_code');
  expect(browser.cookies).toEqual({});
});

test('a code never skips the second step', async () => {
  const { foyer, ada, browser } = await startWithAda();
  const app = await setUpApp(foyer, ada);
  const { status, body } = await logInByCode(foyer, browser, 'ada');
  expect([status, body.type, browser.cookies]).toEqual([401, 'second_factor_required', {}]);
  await browser.post('/login/second-factor', { challenge: body.challenge, code: app.nextCode() });
  expect((await browser.get('/sessions')).body[0].methods).toEqual(['email_code', 'app_code']);
});

test('a code arrives by SMTP', async () => {
  const smtp = await startSmtp();
  const { foyer, browser } = await startWithAda({ SMTP_URL: smtp.url }, { realMailer: true });
  const { send } = await askForCode(foyer, browser, 'ada');
  expect((await send(codeIn(smtp.received.at(-1).text))).status).toBe(200);
  expect(foyer.printed).toEqual([]);
});

test('without a mail server, the code is printed as links are', async () => {
  const { foyer, browser } = await startWithAda({}, { realMailer: true });
  const { code } = await askForCode(foyer, browser, 'ada');
  expect(foyer.printed.at(-1)).toContain(`"Your login code" ${code}`);
});

test('a mail that could not be sent within the ten minutes is dropped', async () => {
  const { foyer, browser } = await startWithAda({}, { realMailer: true });
  const smtp = await startSmtp({
    onRcptTo: (_, __, done) => done(Object.assign(new Error('Later'), { responseCode: 451 })),
  });
  await foyer.restart({ SMTP_URL: smtp.url });
  await askForCode(foyer, browser, 'ada');
  expect(await foyer.rows('mails')).toHaveLength(1);
  foyer.clock.advance(10 * MINUTE);
  await foyer.context.courier.run();
  expect(await foyer.rows('mails')).toEqual([]);
});
