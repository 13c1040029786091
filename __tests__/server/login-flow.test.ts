import { features } from '../../src/server/features.ts';
import { logIn } from '../../src/server/features/auth/auth.service.ts';
import { passFirstFactor } from '../../src/server/features/auth/login.ts';
import { createContext } from '../../src/server/shared/create-context.ts';
import { ApiError } from '../../src/server/shared/errors.ts';
import { limit, limitGuesses } from '../../src/server/shared/rate-limits.ts';
import { MINUTE } from '../../src/server/shared/time.ts';
import { reachSecondStep, setUpApp } from '../support/server/authenticator-app.ts';
import { onCleanUp } from '../support/server/cleanup.ts';
import { PASSWORD } from '../support/server/client.ts';
import { startFoyer } from '../support/server/foyer.ts';
import { addPasskey, logInWith } from '../support/server/passkey.ts';
import { start as startWithProvider } from '../support/server/providers.ts';

const sessionOf = async (browser) =>
  (await browser.get('/sessions')).body.find(({ current }) => current);

test("a feature's step holds up every way in, sign-up included", async () => {
  const { acme, foyer, signUp } = await startWithProvider();
  const ada = await signUp('ada');
  const passkey = await addPasskey(ada);
  const app = await setUpApp(foyer, await foyer.signUp('bob'));
  const refusal = () => new ApiError(401, 'terms_required', 'Accept the terms.');
  features.push({ loginStep: { isDue: () => true, refusal } });
  onCleanUp(() => features.pop());

  const browser = foyer.visitor();
  const replies = [
    await acme.logIn(browser, 'ada'),
    await logInWith(browser, passkey),
    await (await reachSecondStep(browser, 'bob'))(app.nextCode()),
  ];
  expect(replies.map(({ body }) => body.type)).toEqual(Array(3).fill('terms_required'));
  for (const newcomer of [await foyer.signUp('cy'), await signUp('di')]) {
    expect(newcomer.token).toBeUndefined();
  }
  expect((await browser.logIn('cy')).body.type).toBe('terms_required');
  expect(await foyer.rows('sessions')).toHaveLength(2);
});

test('a session records how its user proved themselves', async () => {
  const { foyer, signUp } = await startWithProvider();
  const ada = await foyer.signUp('ada');
  const methods = async (browser = ada) => (await sessionOf(browser)).methods;
  expect([await methods(), await methods(await signUp('bob'))]).toEqual([
    ['password'],
    ['provider'],
  ]);

  const passkey = await addPasskey(ada);
  await logInWith(ada, passkey, { verified: false });
  expect(await methods()).toEqual(['passkey']);
  const app = await setUpApp(foyer, ada);
  await logInWith(ada, passkey);
  expect(await methods()).toEqual(['passkey', 'user_verification']);
  await (
    await reachSecondStep(ada, 'ada')
  )(app.recoveryCodes[0]);
  expect(await methods()).toEqual(['password', 'recovery_code']);

  const sendCode = await reachSecondStep(ada, 'ada');
  foyer.clock.advance(5 * MINUTE);
  const sentAt = foyer.clock.now();
  await sendCode(app.code());
  expect(await methods()).toEqual(['password', 'app_code']);
  expect(Date.parse((await sessionOf(ada)).provenAt)).toBeGreaterThanOrEqual(sentAt);
});

test("the released functions ask for the second step, also on a fork's own context", async () => {
  const foyer = await startFoyer();
  await setUpApp(foyer, await foyer.signUp('ada'));
  const ctx = await createContext({ config: foyer.config, db: foyer.db, log: foyer.context.log });
  const browser = { address: '', userAgent: '', marks: [], trustSecrets: [] };
  const [user] = await foyer.rows('users');

  const halfDone = { status: 401, type: 'second_factor_required' };
  const input = { username: 'ada', password: PASSWORD };
  await expect(logIn(ctx, input, browser)).rejects.toMatchObject(halfDone);
  await expect(passFirstFactor(ctx, user, 'Badge', browser)).rejects.toMatchObject(halfDone);
});

describe('guesses that arrive together', () => {
  const statusesOf = async (foyer, passwords) => {
    const replies = passwords.map((password) => foyer.visitor().logIn('ada', password));
    return (await Promise.all(replies)).map(({ status }) => status).sort();
  };

  test('use up no limit if they are right', async () => {
    const foyer = await startFoyer();
    await foyer.signUp('ada');
    expect(await statusesOf(foyer, Array(14).fill(PASSWORD))).toEqual(Array(14).fill(200));
    await statusesOf(foyer, Array(9).fill('wrong'));
    expect(await statusesOf(foyer, Array(3).fill(PASSWORD))).toEqual([200, 200, 200]);
  });

  test('stay within the limit if they are wrong', async () => {
    const foyer = await startFoyer();
    await foyer.signUp('ada');
    const expected = [...Array(10).fill(401), ...Array(4).fill(429)];
    expect(await statusesOf(foyer, Array(14).fill('wrong'))).toEqual(expected);
  });

  test('do not wait for ever for a check that died with its process', async () => {
    const { context, clock } = await startFoyer();
    const allowances = [limit('one', 1, 15 * MINUTE)()];
    const neverEnds = (started) => () => new Promise(() => started());
    await new Promise((resolve) => void limitGuesses(context, allowances, neverEnds(resolve)));
    clock.advance(MINUTE);
    expect(await limitGuesses(context, allowances, async () => 'right')).toBe('right');
  });
});
