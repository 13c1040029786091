import { Secret, URI } from 'otpauth';
import { getStep } from '../../src/server/features/totp/codes.ts';
import { issueRecoveryCodes } from '../../src/server/features/totp/recovery.service.ts';
import { transact } from '../../src/server/shared/context.ts';
import { MINUTE } from '../../src/server/shared/time.ts';
import {
  appWith,
  codeAt,
  reachSecondStep,
  setUpApp,
  STEP,
} from '../support/server/authenticator-app.ts';
import { PASSWORD, problemsOf } from '../support/server/client.ts';
import { startFoyer } from '../support/server/foyer.ts';

const proof = { current_password: PASSWORD };

describe('codes', () => {
  const key = Secret.fromLatin1('12345678901234567890').base32;

  // Appendix B's SHA-1 vectors have eight digits, of which a six-digit code is the end.
  test.each([
    [59, '94287082'],
    [1111111109, '07081804'],
    [1111111111, '14050471'],
    [1234567890, '89005924'],
    [2000000000, '69279037'],
    [20000000000, '65353130'],
  ])('RFC 6238: at %d s the code is %s', async (seconds, code) => {
    expect(await getStep(key, code.slice(2), seconds * 1000)).toBe(Math.floor(seconds / 30));
  });

  test('a clock may be one step off, and no more', async () => {
    const now = 1000 * STEP;
    const steps = [-2, -1, 0, 1, 2].map((off) => getStep(key, codeAt(key, now + off * STEP), now));
    expect(await Promise.all(steps)).toEqual([undefined, 999, 1000, 1001, undefined]);
  });
});

test('under TOTP_WINDOW=0, a code lasts only its own 30 seconds', async () => {
  const foyer = await startFoyer({ TOTP_WINDOW: '0' });
  const start = 60_000_000 * STEP;
  let now = start;
  foyer.clock.now = () => now;
  const ada = await foyer.signUp('ada');
  const app = appWith(foyer, (await ada.post('/totp', proof)).body.secret);
  const confirm = async (steps) =>
    (await ada.post('/totp/confirm', { code: app.code(steps) })).status;
  expect([await confirm(-1), await confirm(1), await confirm(0)]).toEqual([400, 400, 200]);

  now = start + 3 * STEP - 1;
  const sendCode = await reachSecondStep(foyer.visitor(), 'ada');
  const send = async (steps) => (await sendCode(app.code(steps))).status;
  expect([await send(-1), await send(1)]).toEqual([401, 401]);
  expect(await foyer.rows('sessions')).toHaveLength(1);
  expect(await send(0)).toBe(200);
});

test('a recovery code has 112 random bits or more', async () => {
  const foyer = await startFoyer();
  const ada = await foyer.signUp('ada');
  await setUpApp(foyer, ada);
  const codes = [];
  for (let round = 0; round < 4; round++) {
    codes.push(
      ...(await transact(foyer.context, (tx) => issueRecoveryCodes(tx, { id: ada.id })))
        .recoveryCodes,
    );
  }
  const characters = codes.map((code) => code.replaceAll('-', ''));
  const bitsEach = Math.log2(new Set(characters.join('')).size);
  for (const { length } of characters) expect(length * bitsEach).toBeGreaterThanOrEqual(112);
  expect(new Set(codes).size).toBe(40);
});

describe('setting up an authenticator app', () => {
  test('gives a key of 160 bits, and a URI that keeps names as text', async () => {
    const foyer = await startFoyer({ APP_NAME: 'Hall: A&B' });
    const ada = await foyer.signUp('a?secret=x:y', { email: 'ada@example.test' });
    const { secret, uri } = (await ada.post('/totp', proof)).body;

    expect(secret).toMatch(/^[A-Z2-7]{32}$/);
    const scanned = URI.parse(uri);
    expect(scanned).toMatchObject({ issuer: 'Hall  A&B', label: 'a?secret=x y', period: 30 });
    expect(scanned.secret.base32).toBe(secret);
  });

  test('neither the key nor a recovery code is stored, logged, mailed or exported', async () => {
    const foyer = await startFoyer();
    const ada = await foyer.signUp('ada');
    const { secret, recoveryCodes, nextCode } = await setUpApp(foyer, ada);
    const unconfirmed = (await ada.post('/totp', { ...proof, code: nextCode() })).body.secret;

    expect(new Set(recoveryCodes).size).toBe(10);
    for (const code of recoveryCodes) expect(code).toMatch(/^([2-9a-z]{6}-){3}[2-9a-z]{6}$/);
    const exported = (await ada.get(`/profile/${ada.id}/export`)).body;
    expect(exported.authenticatorApp).toMatchObject({ enabled: true, recoveryCodesLeft: 10 });
    const tables = ['authenticators', 'authenticatorSetups', 'recoveryCodes', 'events'];
    const kept = JSON.stringify([
      await Promise.all(tables.map(foyer.rows)),
      await foyer.mailsTo('ada@example.test'),
      foyer.logs,
      exported,
    ]).replaceAll('-', '');
    for (const hidden of [secret, unconfirmed, ...recoveryCodes]) {
      expect(kept).not.toContain(hidden.replaceAll('-', ''));
    }
  });

  test('only the session that gave proof can confirm, and only for half an hour', async () => {
    const foyer = await startFoyer();
    const ada = await foyer.signUp('ada');
    const other = await foyer.logIn('ada');
    const app = appWith(foyer, (await ada.post('/totp', proof)).body.secret);

    expect((await other.post('/totp/confirm', { code: app.code() })).body.type).toBe('no_setup');
    foyer.clock.advance(31 * MINUTE);
    await ada.refresh();
    expect((await ada.post('/totp/confirm', { code: app.code() })).body.type).toBe('no_setup');
    expect(await foyer.rows('authenticators')).toEqual([]);
  });

  test('confirming twice at once makes one set of codes, which works', async () => {
    const foyer = await startFoyer();
    const ada = await foyer.signUp('ada');
    const code = appWith(foyer, (await ada.post('/totp', proof)).body.secret).code();
    const replies = await Promise.all([1, 2].map(() => ada.post('/totp/confirm', { code })));

    expect(replies.map(({ status }) => status).sort()).toEqual([200, 400]);
    const [recoveryCode] = replies.find(({ status }) => status === 200).body.recoveryCodes;
    const send = await reachSecondStep(foyer.visitor(), 'ada');
    expect((await send(recoveryCode)).status).toBe(200);
  });

  test('a second key changes nothing until it is confirmed, and then replaces all', async () => {
    const foyer = await startFoyer();
    const ada = await foyer.signUp('ada');
    const old = await setUpApp(foyer, ada);
    const next = appWith(foyer, (await ada.post('/totp', proof)).body.secret);
    const trusted = foyer.visitor();

    const before = await reachSecondStep(trusted, 'ada');
    expect((await before(next.nextCode())).status).toBe(401);
    expect(problemsOf(await ada.post('/totp/confirm', { code: old.code() }))).toHaveProperty(
      'code',
    );
    expect((await before(old.code(), { trustDevice: true })).status).toBe(200);

    expect((await ada.post('/totp/confirm', { code: next.code() })).status).toBe(200);
    const after = await reachSecondStep(trusted, 'ada');
    expect((await after(old.nextCode())).status).toBe(401);
    expect((await after(old.recoveryCodes[0])).status).toBe(401);
    expect((await after(next.code())).status).toBe(200);
  });

  test('new recovery codes void the old ones, and the user is told', async () => {
    const foyer = await startFoyer();
    const ada = await foyer.signUp('ada');
    expect((await ada.post('/totp/recovery-codes', proof)).body.type).toBe('totp_off');
    const old = await setUpApp(foyer, ada);
    const { recoveryCodes } = (await ada.post('/totp/recovery-codes', proof)).body;

    expect((await ada.get('/activity')).body[0].type).toBe('recovery_codes_replaced');
    expect((await foyer.mailsTo('ada@example.test')).at(-1).subject).toMatch(/were replaced/);
    const send = await reachSecondStep(foyer.visitor(), 'ada');
    expect((await send(old.recoveryCodes[0])).status).toBe(401);
    expect((await send(recoveryCodes[0])).status).toBe(200);
  });
});
