// Rules 1 and 2 of docs/security.md.
import { setEnabled } from '../../../src/server/features/admin/admin.service.ts';
import { COMMAND_LINE } from '../../../src/server/features/admin/operator.ts';
import { DAY, MINUTE } from '../../../src/server/shared/time.ts';
import { createAccount, invite } from '../../support/server/accounts.ts';
import { reachSecondStep, setUpApp } from '../../support/server/authenticator-app.ts';
import { problemsOf, signUpForm, twice } from '../../support/server/client.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { outcome, PROOF, start as startWithProvider } from '../../support/server/providers.ts';
import {
  askForReset,
  askToMove,
  followLink,
  NEW_PASSWORD,
  resetPassword,
  signUpConfirmed,
  tokenFor,
} from '../../support/server/recovery.ts';

const [ADA, TYPO, BOB] = ['ada', 'aad', 'bob'].map((name) => `${name}@example.test`);
const DEAD = [400, 'invalid_link'];

const use = (foyer, path, token) =>
  foyer.visitor().post(path, { token, plainPassword: twice(NEW_PASSWORD) });
const disown = async (foyer, email) =>
  use(foyer, '/email/disown', await tokenFor(foyer, email, '/not-me'));
const register = (foyer, username, changes) =>
  foyer.visitor().post('/register', signUpForm(username, changes));

describe('a mistyped email', () => {
  test('gets no undo link, no details and no reservation when it is corrected', async () => {
    const foyer = await startFoyer();
    const ada = await foyer.signUp('ada', { email: TYPO });
    await askToMove(ada, ADA);
    await followLink(foyer, ADA, '/email/verify');
    await askForReset(foyer, TYPO);

    expect(await foyer.mailsTo(TYPO)).toMatchObject([{ subject: 'Confirm your email address' }]);
    expect(outcome(await disown(foyer, TYPO))).toEqual(DEAD);
    expect((await register(foyer, 'aad')).status).toBe(201);
    expect((await ada.profile()).body).toMatchObject({ email: ADA, emailVerified: true });
  });

  test('can neither be confirmed nor reset the password once a correction is asked for', async () => {
    const foyer = await startFoyer();
    const ada = await foyer.signUp('ada', { email: TYPO });
    await askForReset(foyer, TYPO);
    await askToMove(ada, ADA);
    await askForReset(foyer, TYPO);

    const [verify, reset] = await Promise.all(
      ['/verify-email', '/reset-password'].map((page) => tokenFor(foyer, TYPO, page)),
    );
    expect(outcome(await use(foyer, '/email/verify', verify))).toEqual(DEAD);
    expect(outcome(await use(foyer, '/password/reset/confirm', reset))).toEqual(DEAD);
    expect((await disown(foyer, TYPO)).status).toBe(204);
    await followLink(foyer, ADA, '/email/verify');
    expect((await ada.profile()).body).toMatchObject({ email: ADA, emailVerified: true });
  });

  test('as the correction locks nobody out for longer than its link lasts', async () => {
    const foyer = await startFoyer();
    await askToMove(await foyer.signUp('ada'), TYPO);
    foyer.clock.advance(DAY);
    await resetPassword(foyer, 'ada');
    expect((await foyer.visitor().logIn('ada', NEW_PASSWORD)).status).toBe(200);
  });

  test('is not told where its user logs in from', async () => {
    const foyer = await startFoyer();
    await foyer.signUp('countess', { email: TYPO });
    await foyer.logIn('countess', { address: '192.0.2.9' });
    const { subject, text } = (await foyer.mailsTo(TYPO)).at(-1);
    expect(subject).toContain('New login');
    expect(text).not.toMatch(/192\.0|Firefox|countess/);
  });

  test('with verification off is told only that it is no longer in use', async () => {
    const foyer = await startFoyer({ EMAIL_VERIFICATION: 'off' });
    await askToMove(await foyer.signUp('countess', { email: TYPO }), ADA);

    const [mail, ...others] = await foyer.mailsTo(TYPO);
    expect([mail.link, others]).toEqual([undefined, []]);
    expect(mail.text).not.toMatch(/countess|ada@/);
    expect((await register(foyer, 'aad')).status).toBe(201);
  });
});

describe('"This was not me"', () => {
  async function startSquatted(settings) {
    const foyer = await startFoyer(settings);
    const eve = await foyer.signUp('eve', { email: BOB });
    return { foyer, eve, app: await setUpApp(foyer, eve) };
  }

  test("frees the email, and leaves the stranger's user to the stranger", async () => {
    const { foyer, eve, app } = await startSquatted();
    const account = await createAccount(eve);
    expect((await disown(foyer, BOB)).status).toBe(204);
    expect(outcome(await disown(foyer, BOB))).toEqual(DEAD);

    const bob = await signUpConfirmed(foyer, 'bob');
    expect((await bob.get(account)).status).toBe(403);
    const mails = await foyer.mailsTo(BOB);
    const sendCode = await reachSecondStep(foyer.visitor({ address: '127.0.0.9' }), 'eve');
    expect((await sendCode(app.nextCode())).status).toBe(200);
    await askForReset(foyer, 'eve');
    await foyer.visitor().post('/email/resend', { username: 'eve' });
    expect([await foyer.mailsTo(BOB), await foyer.mailsTo('')]).toEqual([mails, []]);

    expect((await eve.profile()).body).toMatchObject({ email: '', emailVerified: false });
    expect((await eve.get('/activity')).body).toContainEqual(
      expect.objectContaining({ type: 'email_disowned', detail: BOB, address: '' }),
    );
    await askToMove(eve, 'eve@example.test');
    await followLink(foyer, 'eve@example.test', '/email/verify');
    expect((await eve.profile()).body).toMatchObject({ email: 'eve@example.test' });
  });

  test.each([
    ['the first link has expired', {}, ({ foyer }) => foyer.clock.advance(40 * DAY)],
    ['verification is off', { EMAIL_VERIFICATION: 'off' }, () => undefined],
    ['the stranger is changing the email', {}, ({ eve }) => askToMove(eve, 'eve@example.test')],
    [
      'the stranger is deactivated',
      {},
      ({ foyer, eve }) => setEnabled(foyer.context, COMMAND_LINE, eve.id, false),
    ],
    ['its reader has tried a reset', {}, ({ foyer }) => resetPassword(foyer, 'bob')],
    [
      'its reader has confirmed it by mistake',
      {},
      async ({ foyer }) => use(foyer, '/email/verify', await tokenFor(foyer, BOB, '/verify-email')),
    ],
  ])('can be had through "Forgot your password?" when %s', async (_, settings, happen) => {
    const scene = await startSquatted(settings);
    const { foyer } = scene;
    const earlier = await tokenFor(foyer, BOB, '/not-me');
    await happen(scene);
    await askForReset(foyer, BOB);

    expect(await tokenFor(foyer, BOB, '/not-me')).not.toBe(earlier);
    expect((await disown(foyer, BOB)).status).toBe(204);
    expect((await register(foyer, 'bob')).status).toBe(201);
  });

  test('outlives whatever the stranger does to void links', async () => {
    const { foyer, eve } = await startSquatted();
    await eve.post(`/password/${eve.id}/change`, { ...PROOF, plainPassword: twice(NEW_PASSWORD) });
    await eve.delete('/sessions');
    expect((await disown(foyer, BOB)).status).toBe(204);
  });

  test.each([
    ['in their own browser, with a second step', true],
    ['elsewhere, with none', false],
  ])('is over once the user has confirmed %s', async (_, isOwnBrowser) => {
    const foyer = await startFoyer();
    const ada = await foyer.signUp('ada');
    const token = await foyer.tokenSentTo(ADA);
    if (isOwnBrowser) await setUpApp(foyer, ada);
    await (isOwnBrowser ? ada : foyer.visitor()).post('/email/verify', { token });
    if (!isOwnBrowser) await setUpApp(foyer, ada);
    await askForReset(foyer, ADA);

    expect((await foyer.mailsTo(ADA)).at(-1).text).not.toContain('/not-me');
    expect(outcome(await disown(foyer, ADA))).toEqual(DEAD);
  });
});

test("whoever typed another's email cannot keep an invitation from them", async () => {
  const foyer = await startFoyer({ ACCOUNT_MEMBERS: 'open' });
  const [ada, eve] = [await foyer.signUp('ada'), await foyer.signUp('eve', { email: BOB })];
  const account = await createAccount(ada);
  await ada.patch(account, { users: [{ id: ada.id }, { id: eve.id }] });
  const invitation = await invite(foyer, ada, account, BOB);
  await ada.patch(`${account}/members/${eve.id}`, { role: 'member' });
  await eve.delete(`${account}/members/${eve.id}`);
  await eve.post(`/profile/${eve.id}/delete`, PROOF);

  const bob = await foyer.signUp('bob', { invitation });
  expect((await bob.get(account)).status).toBe(200);
});

test('whoever types an imported username as their email does not take its logins', async () => {
  const foyer = await startFoyer();
  const kim = await foyer.signUp('kim');
  await foyer.db.updateTable('users').set({ username: BOB, usernameKey: BOB }).execute();
  await foyer.signUp('eve', { email: BOB });
  expect((await foyer.logIn(BOB)).id).toBe(kim.id);
});

test('two users who take two spellings of one mailbox at once do not both get it', async () => {
  const foyer = await startFoyer({ EMAIL_VERIFICATION: 'off' });
  const [ada, bob] = [await foyer.signUp('ada'), await foyer.signUp('bob')];
  const moves = [askToMove(ada, 'max@müller.test'), askToMove(bob, 'max@xn--mller-kva.test')];
  expect((await Promise.all(moves)).map(({ status }) => status).sort()).toEqual([204, 400]);
});

test.each([
  ['kim', 'kım', 201],
  ['kım', 'kim', 201],
  ['\u212aim', 'kim', 201],
  ['zoë', 'ZOE\u0308', 400],
])('beside an unconfirmed %s@, the owner of %s@ gets %i', async (typed, own, status) => {
  const foyer = await startFoyer();
  await foyer.signUp('eve', { email: `${typed}@example.test` });
  expect((await register(foyer, 'owner', { email: `${own}@example.test` })).status).toBe(status);
});

describe('a look-alike of a mailbox is not confirmed', () => {
  const WIDE = 'ａda@example.test';

  test('by a change from the confirmed one', async () => {
    const foyer = await startFoyer();
    const eve = await foyer.signUp('eve', { email: WIDE });
    await followLink(foyer, WIDE, '/email/verify');
    await askToMove(eve, ADA);
    expect((await eve.profile()).body).toMatchObject({ email: WIDE, pendingEmail: ADA });
  });

  test('by the link that the other got', async () => {
    const foyer = await startFoyer();
    const ada = await foyer.signUp('ada', { email: TYPO });
    await askToMove(ada, WIDE);
    await askToMove(ada, ADA);
    const token = await foyer.tokenSentTo(WIDE);
    expect(outcome(await use(foyer, '/email/verify', token))).toEqual(DEAD);
  });

  test("by the other's invitation", async () => {
    const foyer = await startFoyer();
    const bob = await foyer.signUp('bob');
    const token = await invite(foyer, bob, await createAccount(bob), WIDE);
    expect(problemsOf(await register(foyer, 'ada', { invitation: token }))).toHaveProperty('email');

    const ada = await foyer.signUp('ada');
    expect((await ada.post('/invitations/preview', { token })).body.userId).toBeUndefined();
    expect((await ada.post('/invitations/accept', { token })).body.type).toBe('wrong_address');
  });

  test('by a provider that vouches for the other', async () => {
    const { acme, signUp } = await startWithProvider();
    acme.claims.eve = { email: WIDE };
    const eve = await signUp('eve', { email: ADA });
    expect((await eve.profile()).body.emailVerified).toBe(false);
  });
});

describe('a login that waits for its email', () => {
  const REQUIRED = { EMAIL_VERIFICATION: 'required' };
  const correct = (browser, { challenge }, email) =>
    browser.post('/email/correct', { challenge, email });

  test("can correct it, also after a provider's sign-up", async () => {
    const { acme, foyer, signUp } = await startWithProvider(REQUIRED);
    const ada = await signUp('ada', { email: TYPO });
    const { body } = await acme.logIn(ada, 'ada');
    expect(body).toMatchObject({ code: 403, type: 'email_not_verified', email: TYPO });

    expect(problemsOf(await correct(ada, body, 'ada'))).toHaveProperty('email');
    expect((await correct(ada, body, ADA)).status).toBe(204);
    const stale = await foyer.tokenSentTo(TYPO);
    expect(outcome(await use(foyer, '/email/verify', stale))).toEqual(DEAD);
    expect((await acme.logIn(ada, 'ada')).status).toBe(403);

    await followLink(foyer, ADA, '/email/verify');
    expect((await acme.logIn(ada, 'ada')).status).toBe(200);
    expect(outcome(await correct(ada, body, BOB))).toEqual([401, 'invalid_challenge']);
  });

  test('gets a new link for the same email, for ten minutes', async () => {
    const foyer = await startFoyer(REQUIRED);
    const ada = await foyer.signUp('ada');
    const { body } = await ada.logIn('ada');
    expect((await correct(ada, body, ADA)).status).toBe(204);
    foyer.clock.advance(10 * MINUTE);
    expect((await correct(ada, body, ADA)).status).toBe(401);
    expect(await foyer.mailsTo(ADA)).toHaveLength(2);
  });

  test('has to pass its second step before it may correct it, and is still no session', async () => {
    const foyer = await startFoyer();
    const app = await setUpApp(foyer, await foyer.signUp('ada', { email: TYPO }));
    await foyer.restart(REQUIRED);
    const ada = foyer.visitor();
    const refused = await correct(ada, (await ada.logIn('ada')).body, ADA);
    expect(outcome(refused)).toEqual([401, 'second_factor_required']);
    expect(await foyer.mailsTo(ADA)).toEqual([]);

    const { challenge } = refused.body;
    const passed = await ada.post('/login/second-factor', { challenge, code: app.nextCode() });
    expect(outcome(passed)).toEqual([403, 'email_not_verified']);
    expect((await correct(ada, passed.body, ADA)).status).toBe(204);
    expect((await ada.refresh()).status).toBe(401);
  });
});
