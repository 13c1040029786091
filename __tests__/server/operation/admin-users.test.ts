import { DAY, HOUR } from '../../../src/server/shared/time.ts';
import { addMember, createAccount } from '../../support/server/accounts.ts';
import { keyClient } from '../../support/server/api-keys.ts';
import { setUpApp } from '../../support/server/authenticator-app.ts';
import { PASSWORD, problemsOf, twice } from '../../support/server/client.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { signUpAs, signUpProven } from '../../support/server/seed.ts';

const EVE = { username: 'eve', email: 'eve@example.test' };

let foyer, ada, bob, program, bobPath;

beforeEach(async () => {
  foyer = await startFoyer();
  [ada, bob] = [await signUpProven(foyer, 'ada'), await foyer.signUp('bob')];
  [program, bobPath] = [await keyClient(foyer), `/admin/users/${bob.id}`];
});

const everything = () => Promise.all(['users', 'sessions', 'events', 'links'].map(foyer.rows));
const subjectsTo = async (email) => (await foyer.mailsTo(email)).map(({ subject }) => subject);
const setPassword = (token) =>
  foyer.visitor().post('/password/reset/confirm', { token, plainPassword: twice(PASSWORD) });
const confirm = async (user, email) =>
  user.post('/email/verify', { token: await foyer.tokenSentTo(email) });

describe('adding a user', () => {
  beforeEach(() => foyer.restart({ REGISTRATION: 'closed', EMAIL_VERIFICATION: 'required' }));

  test('with a password from a program, they log in at once and get no mail', async () => {
    const wanted = { ...EVE, password: PASSWORD, roles: ['ROLE_EDITOR', 'ROLE_USER'] };
    const { status, body, headers } = await program.post('/admin/users', wanted);
    expect([status, headers.location]).toEqual([201, expect.stringContaining(body.id)]);
    expect(body).toMatchObject({ emailVerified: true, roles: ['ROLE_EDITOR', 'ROLE_USER'] });
    expect(await subjectsTo(EVE.email)).toEqual([]);
    expect((await foyer.visitor().logIn('eve')).status).toBe(200);
  });

  test('with a password from an admin, the email must still be confirmed', async () => {
    const { body } = await ada.post('/admin/users', { ...EVE, password: PASSWORD });
    expect(body.emailVerified).toBe(false);
    expect((await foyer.visitor().logIn('eve')).body.type).toBe('email_not_verified');
    await confirm(foyer.visitor(), EVE.email);
    expect((await foyer.visitor().logIn('eve')).status).toBe(200);
  });

  test('without one, a link sets it and confirms the email, once and within a week', async () => {
    const { body } = await ada.post('/admin/users', EVE);
    expect(body.emailVerified).toBe(false);
    expect((await foyer.visitor().logIn('eve', '')).status).toBe(401);
    const token = await foyer.tokenSentTo(EVE.email);
    foyer.clock.advance(6 * DAY);
    expect((await setPassword(token)).status).toBe(200);
    expect((await setPassword(token)).status).toBe(400);
    expect(await subjectsTo(EVE.email)).toEqual(['You are invited to Foyer']);
    expect((await (await foyer.logIn('eve')).profile()).body.emailVerified).toBe(true);
  });

  test("correcting a mistyped email moves the invitation, and voids the stranger's link", async () => {
    const { id } = (await ada.post('/admin/users', { ...EVE, email: 'vee@example.test' })).body;
    const strangers = await foyer.tokenSentTo('vee@example.test');
    await ada.put(`/admin/users/${id}/email`, { email: EVE.email });
    expect((await setPassword(strangers)).status).toBe(400);
    expect((await setPassword(await foyer.tokenSentTo(EVE.email))).status).toBe(200);
  });

  test('every problem is reported on its field, and nothing changes', async () => {
    const before = await everything();
    const bad = { username: 'BOB', email: 'none', password: '', roles: ['admin'] };
    const problems = problemsOf(await program.post('/admin/users', bad));
    expect(Object.keys(problems).sort()).toEqual(['email', 'password', 'roles', 'username']);
    expect((await program.post('/admin/users', { ...EVE, enabled: false })).status).toBe(400);
    expect(await everything()).toEqual(before);
  });
});

describe('setting an email', () => {
  test('the old mailbox is told and cannot undo it, and the new one must confirm', async () => {
    await confirm(bob, 'bob@example.test');
    await bob.patch(`/profile/${bob.id}`, { email: 'b2@example.test', current_password: PASSWORD });
    await confirm(bob, 'b2@example.test');
    const undo = await foyer.tokenSentTo('bob@example.test');

    expect((await ada.put(`${bobPath}/email`, { email: 'b3@example.test' })).status).toBe(204);
    const notice = (await foyer.mailsTo('b2@example.test')).at(-1);
    expect([notice.text, notice.link]).toEqual([expect.stringContaining('to b3@'), undefined]);
    expect((await foyer.visitor().post('/email/undo', { token: undo })).status).toBe(400);
    expect((await bob.profile()).body).toMatchObject({
      email: 'b3@example.test',
      emailVerified: false,
    });
    await confirm(bob, 'b3@example.test');
    expect((await bob.profile()).body.emailVerified).toBe(true);
  });

  test('an operator can vouch for it, and a repeat or a taken email changes nothing', async () => {
    const wanted = { email: 'b2@example.test', emailVerified: true };
    await program.put(`${bobPath}/email`, wanted);
    expect((await bob.profile()).body).toMatchObject(wanted);
    expect(await subjectsTo(wanted.email)).toEqual([]);

    const before = await everything();
    expect((await program.put(`${bobPath}/email`, wanted)).status).toBe(204);
    const taken = await program.put(`${bobPath}/email`, { email: 'ADA@example.test' });
    expect(problemsOf(taken)).toEqual({ email: ['The email is already used.'] });
    expect(await everything()).toEqual(before);
  });
});

test('roles are given and taken at once, and a bad name is refused', async () => {
  await program.put(`${bobPath}/roles/ROLE_ADMIN`);
  expect((await bob.get('/admin/users')).status).toBe(200);
  await program.delete(`${bobPath}/roles/ROLE_ADMIN`);
  expect((await bob.get('/admin/users')).status).toBe(403);
  expect((await program.put(`${bobPath}/roles/admin`)).body.type).toBe('invalid_role');
});

test('only a super admin makes or changes a super admin', async () => {
  const root = await signUpProven(foyer, 'root', 'ROLE_SUPER_ADMIN');
  const rootPath = `/admin/users/${root.id}`;
  const before = await everything();
  for (const caller of [ada, program]) {
    const replies = [
      await caller.put(`/admin/users/${ada.id}/roles/ROLE_SUPER_ADMIN`),
      await caller.post('/admin/users', { ...EVE, roles: ['ROLE_SUPER_ADMIN'] }),
      await caller.put(`${rootPath}/email`, { email: EVE.email }),
      await caller.delete(`${rootPath}/roles/ROLE_SUPER_ADMIN`),
      await caller.delete(`${rootPath}/second-factor`),
      await caller.delete(rootPath),
    ];
    expect(replies.map(({ body }) => body.type)).toEqual(Array(6).fill('forbidden'));
  }
  expect(await everything()).toEqual(before);
  expect((await root.put(`${bobPath}/roles/ROLE_SUPER_ADMIN`)).status).toBe(204);
});

test('resetting the second factor ends the sessions, and tells the user', async () => {
  await setUpApp(foyer, bob);
  const methods = async () => (await ada.get(`${bobPath}/login-methods`)).body;
  expect(await methods()).toEqual({ hasPassword: true, hasSecondFactor: true, others: [] });
  expect((await ada.delete(`${bobPath}/second-factor`)).status).toBe(204);
  expect((await methods()).hasSecondFactor).toBe(false);
  expect((await bob.profile()).status).toBe(401);
  expect((await foyer.mailsTo('bob@example.test')).at(-1).text).toContain('Authenticator app');
  expect((await bob.logIn('bob')).status).toBe(200);
  expect((await bob.get('/activity')).body.slice(1, 3)).toMatchObject([
    { type: 'second_factor_reset', address: '' },
    { type: 'login_method_removed', address: '' },
  ]);
});

test("a password link goes to an active user's own mailbox, and lasts an hour", async () => {
  expect((await ada.post(`${bobPath}/password-link`)).status).toBe(204);
  const token = await foyer.tokenSentTo('bob@example.test');
  expect((await foyer.mailsTo('bob@example.test')).at(-1).text).toContain('An administrator');
  foyer.clock.advance(HOUR);
  expect((await setPassword(token)).status).toBe(400);
  await program.patch(bobPath, { enabled: false });
  expect((await program.post(`${bobPath}/password-link`)).body.type).toBe('user_deactivated');
});

test('deleting a user ends their access, frees their name and hands their account over', async () => {
  const account = await createAccount(bob);
  await addMember(foyer, bob, account, ada);
  expect((await program.delete(bobPath)).status).toBe(204);
  expect((await bob.profile()).status).toBe(401);
  expect((await program.delete(bobPath)).status).toBe(404);
  expect((await ada.get(account)).body.users).toMatchObject([{ id: ada.id, role: 'manager' }]);
  await foyer.signUp('bob');
});

test('the last active admin is not deleted, demoted or deactivated', async () => {
  const idle = await signUpAs(foyer, 'idle');
  await program.patch(`/admin/users/${idle.id}`, { enabled: false });
  await program.post('/admin/users', { ...EVE, roles: ['ROLE_ADMIN'] });
  const path = `/admin/users/${ada.id}`;
  const before = await everything();
  const replies = [
    await program.delete(path),
    await program.delete(`${path}/roles/ROLE_ADMIN`),
    await program.patch(path, { enabled: false }),
    await ada.delete(`${path}/roles/ROLE_ADMIN`),
    await ada.post(`/profile/${ada.id}/delete`, { current_password: PASSWORD }),
  ];
  expect(replies.map(({ body }) => body.type)).toEqual(Array(5).fill('last_admin'));
  expect((await ada.delete(path)).body.type).toBe('own_user');
  expect(await everything()).toEqual(before);
});

test('when all admins are removed at once, one stays', async () => {
  const [eve, max] = [await signUpAs(foyer, 'eve'), await signUpAs(foyer, 'max')];
  const replies = await Promise.all([
    program.delete(`/admin/users/${ada.id}`),
    program.delete(`/admin/users/${eve.id}/roles/ROLE_ADMIN`),
    program.patch(`/admin/users/${max.id}`, { enabled: false }),
  ]);
  expect(replies.map(({ status }) => status).sort()).toEqual([204, 204, 409]);
});
