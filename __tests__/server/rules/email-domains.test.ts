import { checkEmailDomains } from '../../../src/server/commands/doctor/check-email-domains.ts';
import { createUser } from '../../../src/server/features/admin/credentials.service.ts';
import { COMMAND_LINE } from '../../../src/server/features/admin/operator.ts';
import { domainProblems } from '../../../src/server/features/email-domains/email-domains.ts';
import { issueSetupLink } from '../../../src/server/features/setup/setup-links.ts';
import { loadConfig } from '../../../src/server/shared/config/config.ts';
import { loadEnvironment } from '../../../src/server/shared/config/environment.ts';
import { createAccount, invite } from '../../support/server/accounts.ts';
import { keyClient } from '../../support/server/api-keys.ts';
import { PASSWORD, problemsOf, signUpForm, twice } from '../../support/server/client.ts';
import { logInByCode } from '../../support/server/email-login.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { outcome, PROOF, start } from '../../support/server/providers.ts';
import { scratchFolder } from '../../support/server/storage.ts';
import { HASH, importInto, lines } from '../import/import-support.ts';

/** The helpers' default emails are at example.test, and so outside this list. */
const LIST = { ALLOWED_EMAIL_DOMAINS: 'corp.test' };
const REFUSAL = 'Only emails at corp.test are allowed here.';
const REFUSED = { email: [REFUSAL] };
const NOT_ALLOWED = [403, 'email_not_allowed'];
const NOT_VERIFIED = [403, 'email_not_verified'];

const patternsOf = (ALLOWED_EMAIL_DOMAINS) =>
  loadConfig({ ALLOWED_EMAIL_DOMAINS }).allowedEmailDomains;
const emailsOf = async (foyer) =>
  (await foyer.rows('users')).map(({ email, emailVerified }) => [email, emailVerified]);
const confirm = async (foyer, email) =>
  foyer.visitor().post('/email/verify', { token: await foyer.tokenSentTo(email) });
const changeEmail = (user, email) => user.patch(`/profile/${user.id}`, { email, ...PROOF });

async function confirmedUser(foyer, username, email = `${username}@example.test`) {
  await foyer.signUp(username, { email });
  expect((await confirm(foyer, email)).status).toBe(204);
  return foyer.logIn(username);
}

describe('the setting', () => {
  test('takes domains as people write them', () => {
    expect(patternsOf(' @Corp.Test , bücher.test., *.Uni.test,')).toEqual([
      'corp.test',
      'xn--bcher-kva.test',
      '*.uni.test',
    ]);
  });

  test.each([
    ',',
    '*',
    'corp',
    '.corp.test',
    'corp..test',
    'ada@corp.test',
    'corp.test uni.test',
    'corp.test;uni.test',
    'https://corp.test',
    'a.*.test',
  ])('stops start-up at %j', (text) => {
    expect(() => patternsOf(text)).toThrow(/^ALLOWED_EMAIL_DOMAINS must be a comma-separated/);
  });

  test('warns that it overrules EMAIL_VERIFICATION', () => {
    const adviceOn = (EMAIL_VERIFICATION) =>
      loadEnvironment({ ...LIST, EMAIL_VERIFICATION }, scratchFolder()).findings;
    expect(adviceOn('off')).toMatchObject([{ status: 'warning', setting: 'EMAIL_VERIFICATION' }]);
    expect(adviceOn('required')).toEqual([]);
  });

  const patterns = patternsOf('corp.test, straße.test, *.uni.test');

  test.each([
    ' Ada+x@CORP.test ',
    'ada@ｃorp.test',
    'ada@straße.test',
    'ada@xn--strae-oqa.test',
    'ada@a.b.uni.test',
  ])('allows %j', (email) => {
    expect(domainProblems(patterns, email)).toEqual([]);
  });

  test.each([
    '',
    'corp.test',
    'ada@mail.corp.test',
    'ada@notcorp.test',
    'ada@corp.test.other.test',
    'ada@corp.test.',
    'ada@cоrp.test',
    'ada@strasse.test',
    'ada@uni.test',
    'ada@notuni.test',
    'ada@corp.test@other.test',
    'ada@other.test@corp.test',
    '"ada@other.test"@corp.test',
    'ada%other.test@corp.test',
    'other.test!ada@corp.test',
    '=?utf-8?q?ada=40other.test?=@corp.test',
  ])('refuses %j', (email) => {
    expect(domainProblems(patterns, email)).toHaveLength(1);
  });

  test('is named in a refusal only while it is short', () => {
    expect(domainProblems(patterns, 'ada@other.test')).toEqual([
      'Only emails at corp.test, straße.test, or a subdomain of uni.test are allowed here.',
    ]);
    expect(domainProblems([...patterns, 'fourth.test'], 'ada@other.test')).toEqual([
      'Emails at this domain are not allowed here.',
    ]);
  });
});

describe('signing up', () => {
  test('with an email outside the list stores and mails nothing', async () => {
    const foyer = await startFoyer(LIST);
    expect(problemsOf(await foyer.visitor().post('/register', signUpForm('ada')))).toEqual(REFUSED);
    expect(await emailsOf(foyer)).toEqual([]);
    expect(await foyer.mailsTo('ada@example.test')).toEqual([]);
  });

  test.each(['off', 'optional', 'required'])(
    'gives no session until the email is confirmed, under EMAIL_VERIFICATION=%s',
    async (EMAIL_VERIFICATION) => {
      const foyer = await startFoyer({ ...LIST, EMAIL_VERIFICATION });
      const ada = await foyer.signUp('ada', { email: 'ada@corp.test' });
      expect(ada.token).toBeUndefined();
      expect(outcome(await ada.logIn('ada'))).toEqual(NOT_VERIFIED);
      expect(await foyer.rows('sessions')).toEqual([]);

      await confirm(foyer, 'ada@corp.test');
      expect((await ada.logIn('ada')).status).toBe(200);
    },
  );

  test('cannot be corrected to an email outside the list', async () => {
    const foyer = await startFoyer(LIST);
    const ada = await foyer.signUp('ada', { email: 'boss@corp.test' });
    const { challenge } = (await ada.logIn('ada')).body;
    const reply = await ada.post('/email/correct', { challenge, email: 'ada@example.test' });
    expect(problemsOf(reply)).toEqual(REFUSED);
    expect(await emailsOf(foyer)).toEqual([['boss@corp.test', false]]);
  });

  test('without a password needs an allowed email, which the mailed code confirms', async () => {
    const foyer = await startFoyer({ ...LIST, EMAIL_LOGIN: 'on' });
    const ada = foyer.visitor();
    const signUp = (email) => ada.post('/register', { username: 'ada', email });
    expect(problemsOf(await signUp('ada@example.test'))).toEqual(REFUSED);
    expect((await signUp('ada@corp.test')).status).toBe(201);
    expect(await foyer.rows('sessions')).toEqual([]);

    expect((await logInByCode(foyer, ada, 'ada', 'ada@corp.test')).body.token).toBeDefined();
    expect(await emailsOf(foyer)).toEqual([['ada@corp.test', true]]);
  });

  test('through a provider lets in only an allowed email that it has verified', async () => {
    const { acme, foyer, browser } = await start(LIST);
    acme.claims.bob = { email: 'bob@corp.test', email_verified: false };
    acme.claims.cy = { email: 'cy@corp.test' };

    expect(problemsOf(await acme.register(browser, 'ada'))).toEqual(REFUSED);
    expect((await acme.register(browser, 'ada', { email: 'ada@corp.test' })).status).toBe(201);
    expect((await acme.register(browser, 'bob')).status).toBe(201);
    expect(outcome(await acme.logIn(browser, 'ada'))).toEqual(NOT_VERIFIED);
    expect(outcome(await acme.logIn(browser, 'bob'))).toEqual(NOT_VERIFIED);
    expect(await foyer.rows('sessions')).toEqual([]);

    expect((await acme.register(browser, 'cy')).body.token).toBeDefined();
  });
});

test('a user can change their email only within the list', async () => {
  const foyer = await startFoyer(LIST);
  const ada = await confirmedUser(foyer, 'ada', 'ada@corp.test');
  expect(problemsOf(await changeEmail(ada, 'ada@example.test'))).toEqual(REFUSED);
  expect((await ada.profile()).body.pendingEmail).toBeUndefined();

  await changeEmail(ada, 'countess@corp.test');
  await confirm(foyer, 'countess@corp.test');
  expect(await emailsOf(foyer)).toEqual([['countess@corp.test', true]]);
});

test('an invitation goes only to an allowed email, which it confirms', async () => {
  const foyer = await startFoyer({ ...LIST, ACCOUNTS: 'on' });
  const ada = await confirmedUser(foyer, 'ada', 'ada@corp.test');
  const account = await createAccount(ada);
  const outside = { email: 'bob@example.test', role: 'member' };
  expect(problemsOf(await ada.post(`${account}/invitations`, outside))).toEqual(REFUSED);
  expect(await foyer.rows('invitations')).toEqual([]);

  const invitation = await invite(foyer, ada, account, 'bob@corp.test');
  expect((await foyer.signUp('bob', { email: 'bob@corp.test', invitation })).token).toBeDefined();
});

describe('an operator', () => {
  test('is held to the list in the admin API', async () => {
    const foyer = await startFoyer(LIST);
    const ada = await confirmedUser(foyer, 'ada', 'ada@corp.test');
    const program = await keyClient(foyer);
    const bob = { username: 'bob', email: 'bob@example.test', password: PASSWORD };
    expect(problemsOf(await program.post('/admin/users', bob))).toEqual(REFUSED);
    const moved = { email: 'ada@example.test', emailVerified: true };
    expect(problemsOf(await program.put(`/admin/users/${ada.id}/email`, moved))).toEqual(REFUSED);
    expect(await emailsOf(foyer)).toEqual([['ada@corp.test', true]]);
  });

  test('is held to it by the first-run link, which stays valid', async () => {
    const foyer = await startFoyer(LIST);
    const token = (await issueSetupLink(foyer.context)).split('#token=')[1];
    const setUp = (email) =>
      foyer.visitor().post('/setup', { token, ...signUpForm('ada', { email }) });
    expect(problemsOf(await setUp('ada@example.test'))).toEqual(REFUSED);
    expect((await setUp('ada@corp.test')).status).toBe(201);
  });

  test('makes an exception by running a command without the setting', async () => {
    const foyer = await startFoyer(LIST);
    const guest = { username: 'guest', email: 'guest@example.test', roles: [] };
    const create = () => createUser(foyer.context, COMMAND_LINE, guest, async () => PASSWORD);
    await expect(create()).rejects.toMatchObject({ problems: REFUSED });

    await foyer.restart({ ALLOWED_EMAIL_DOMAINS: '' });
    await create();
    await foyer.restart(LIST);
    expect((await foyer.visitor().logIn('guest')).status).toBe(200);
  });

  test('imports no row outside the list', async () => {
    const foyer = await startFoyer(LIST);
    const rows = [`ada,ada@corp.test,${HASH}`, `bob,bob@example.test,${HASH}`];
    const file = lines('username,email,password', ...rows);
    const { badRows } = await importInto(foyer, file, { skipBadRows: true });
    expect(badRows).toEqual([expect.stringContaining(`email: ${REFUSAL}`)]);
    expect(await emailsOf(foyer)).toEqual([['ada@corp.test', true]]);
  });
});

describe('from before the list', () => {
  const startWithoutList = () =>
    startFoyer({ ALLOWED_EMAIL_DOMAINS: '', EMAIL_VERIFICATION: 'optional', ACCOUNTS: 'on' });

  async function reset(foyer, email) {
    await foyer.visitor().post('/password/reset/request', { username: email });
    const body = { token: await foyer.tokenSentTo(email), plainPassword: twice('a new long one') };
    return foyer.visitor().post('/password/reset/confirm', body);
  }

  test('a user with a confirmed email logs in, is renamed and resets their password', async () => {
    const foyer = await startWithoutList();
    await confirmedUser(foyer, 'ada');
    await foyer.restart(LIST);

    const ada = await foyer.logIn('ada');
    const names = { username: 'countess', email: 'ada@example.test', ...PROOF };
    expect((await ada.patch(`/profile/${ada.id}`, names)).status).toBe(204);
    await reset(foyer, 'ada@example.test');
    expect((await ada.logIn('countess', 'a new long one')).status).toBe(200);
  });

  test('a confirmed email comes back when its change is undone', async () => {
    const foyer = await startWithoutList();
    const ada = await confirmedUser(foyer, 'ada');
    await foyer.restart(LIST);
    await changeEmail(ada, 'intruder@corp.test');
    await confirm(foyer, 'intruder@corp.test');

    const token = await foyer.tokenSentTo('ada@example.test');
    expect((await foyer.visitor().post('/email/undo', { token })).status).toBe(204);
    expect(await emailsOf(foyer)).toEqual([['ada@example.test', true]]);
  });

  test('no link confirms an email outside it, and the user moves to an allowed one', async () => {
    const foyer = await startWithoutList();
    const ada = await foyer.signUp('ada');
    await foyer.restart(LIST);
    expect(await checkEmailDomains(foyer.config)).toMatchObject({
      status: 'warning',
      message: expect.stringMatching(/^1 user has/),
    });

    expect(outcome(await confirm(foyer, 'ada@example.test'))).toEqual(NOT_ALLOWED);
    expect(outcome(await reset(foyer, 'ada@example.test'))).toEqual(NOT_ALLOWED);
    expect(await emailsOf(foyer)).toEqual([['ada@example.test', false]]);

    const { challenge } = (await ada.logIn('ada')).body;
    await ada.post('/email/correct', { challenge, email: 'ada@corp.test' });
    await confirm(foyer, 'ada@corp.test');
    expect((await ada.logIn('ada')).status).toBe(200);
    expect((await checkEmailDomains(foyer.config)).status).toBe('ok');
  });

  test('a mailed code logs in with an email outside it only if that was confirmed', async () => {
    const foyer = await startWithoutList();
    await confirmedUser(foyer, 'ada');
    await foyer.signUp('bob');
    const before = await foyer.rows('users');
    await foyer.restart({ ...LIST, EMAIL_LOGIN: 'on' });
    expect(outcome(await logInByCode(foyer, foyer.visitor(), 'bob'))).toEqual(NOT_ALLOWED);
    expect(await foyer.rows('users')).toEqual(before);
    expect((await logInByCode(foyer, foyer.visitor(), 'ada')).status).toBe(200);
  });

  test('a pending change to an email outside it is refused', async () => {
    const foyer = await startWithoutList();
    await changeEmail(await confirmedUser(foyer, 'ada', 'ada@corp.test'), 'ada@example.test');
    await foyer.restart(LIST);
    expect(outcome(await confirm(foyer, 'ada@example.test'))).toEqual(NOT_ALLOWED);
    expect(await emailsOf(foyer)).toEqual([['ada@corp.test', true]]);
  });

  test('an invitation to an email outside it admits nobody, and is not sent again', async () => {
    const foyer = await startWithoutList();
    const [ada, bob] = [await confirmedUser(foyer, 'ada'), await foyer.signUp('bob')];
    const account = await createAccount(ada);
    const token = await invite(foyer, ada, account, 'bob@example.test');
    const invitation = await invite(foyer, ada, account, 'cy@example.test');
    const before = await foyer.rows('invitations');
    await foyer.restart(LIST);

    expect(outcome(await bob.post('/invitations/accept', { token }))).toEqual(NOT_ALLOWED);
    const signedUp = await foyer.visitor().post('/register', signUpForm('cy', { invitation }));
    expect(problemsOf(signedUp)).toEqual(REFUSED);
    const resent = await ada.post(`${account}/invitations/${before[0].id}/resend`);
    expect(outcome(resent)).toEqual(NOT_ALLOWED);
    expect(await foyer.rows('invitations')).toEqual(before);
    expect(await foyer.rows('memberships')).toHaveLength(1);
  });
});
