import { sql } from 'kysely';
import { insertEvent, listEvents } from '../../../src/server/features/activity/activity.queries.ts';
import { recordEvent } from '../../../src/server/features/activity/activity.service.ts';
import { rotateKeys } from '../../../src/server/features/keys/keys.service.ts';
import { DAY } from '../../../src/server/shared/time.ts';
import { addMember, createAccount, invite, upload } from '../../support/server/accounts.ts';
import { keyClient } from '../../support/server/api-keys.ts';
import { setUpApp } from '../../support/server/authenticator-app.ts';
import { IPHONE, PASSWORD, signUpForm } from '../../support/server/client.ts';
import { eventsOf, streamOf } from '../../support/server/events.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { signUpProven } from '../../support/server/seed.ts';

let foyer, ada, bob;

beforeEach(async () => {
  foyer = await startFoyer({ EVENT_RETENTION_DAYS: '7' });
  ada = await signUpProven(foyer, 'ada');
  bob = foyer.visitor({ address: '198.51.100.7', userAgent: IPHONE });
  await bob.post('/register', signUpForm('robert'));
});

const emitted = (change) => eventsOf(foyer, change);
const typesOf = async (change) => (await emitted(change)).map(({ type }) => type);
const leave = (user) => user.post(`/profile/${user.id}/delete`, { current_password: PASSWORD });
const activityOf = async (user) => (await user.get('/activity')).body;

test('an event has a type, an actor, a subject, and codes for data', async () => {
  const [added] = await emitted(() => setUpApp(foyer, bob));
  expect(added).toEqual({
    id: expect.any(String),
    type: 'login_method.added',
    action: 'login_method_added',
    actor: { type: 'user', id: bob.id, name: 'robert' },
    subject: { type: 'user', id: bob.id, name: 'robert' },
    data: { method: 'authenticator_app' },
    ipAddress: '198.51.100.7',
    browser: 'Safari on iOS',
    createdAt: expect.any(String),
  });
  expect((await activityOf(bob))[0]).toMatchObject({ id: added.id, detail: 'Authenticator app' });
});

test('a failed login is by a visitor, and a name that nobody has is not stored', async () => {
  const events = await emitted(async () => {
    await foyer.visitor().logIn('robert', 'a guess');
    await foyer.visitor().logIn('my secret password', 'a guess');
  });
  expect(events).toMatchObject([
    { type: 'login.failed', actor: { type: 'visitor' }, subject: { id: bob.id } },
    { type: 'login.failed', actor: { type: 'visitor' }, subject: undefined },
  ]);
  expect(JSON.stringify(await foyer.rows('events'))).not.toMatch(/secret|guess/);
});

test('every change to an account is an event by whoever made it', async () => {
  let account, file;
  const member = () => `${account}/members/${bob.id}`;
  const steps = [
    [ada, async () => (account = await createAccount(ada)), 'account.created member.added'],
    [ada, () => ada.patch(account, { name: 'Acme Ltd' }), 'account.updated'],
    [ada, () => invite(foyer, ada, account, 'robert@example.test'), 'invitation.sent'],
    [
      bob,
      async () =>
        bob.post('/invitations/accept', { token: await foyer.tokenSentTo('robert@example.test') }),
      'invitation.accepted member.added user.updated',
    ],
    [ada, () => ada.patch(member(), { role: 'manager' }), 'member.updated'],
    [bob, () => invite(foyer, bob, account, 'eve@example.test'), 'invitation.sent'],
    [bob, async () => (file = (await upload(bob, account)).body), 'file.created'],
    [ada, () => ada.patch(`${account}/files/${file.id}`, { name: 'Plan' }), 'file.updated'],
    [ada, () => ada.delete(`${account}/files/${file.id}`), 'file.deleted'],
    [ada, () => ada.delete(member()), 'member.removed invitation.revoked'],
    [ada, () => ada.delete(account), 'account.deleted'],
  ];
  for (const [user, change, types] of steps) {
    const events = await emitted(change);
    expect(events.map(({ type }) => type).join(' ')).toBe(types);
    for (const { type, actor, data, ipAddress } of events) {
      expect([actor.id, ipAddress]).toEqual([user.id, user === bob ? '198.51.100.7' : '127.0.0.1']);
      if (type !== 'user.updated') expect(`/accounts/${data.accountId}`).toBe(account);
    }
  }
  const trail = (await ada.get(`/admin/events?user=${account.split('/')[2]}`)).body;
  expect(trail.map(({ type }) => type).reverse()).toEqual(
    steps.flatMap(([, , types]) => types.split(' ')).filter((type) => type !== 'user.updated'),
  );
  expect((await activityOf(bob)).map(({ type }) => type)).toEqual(['email_verified', 'registered']);
});

test('a sign-up by invitation creates the user before it adds the member', async () => {
  const invitation = await invite(foyer, ada, await createAccount(ada), 'eve@example.test');
  expect(await typesOf(() => foyer.signUp('eve', { invitation }))).toEqual([
    'user.created',
    'invitation.accepted',
    'member.added',
  ]);
});

test('a change of email is asked for and called off, once', async () => {
  const path = `/profile/${bob.id}`;
  const types = await typesOf(async () => {
    await bob.patch(path, { email: 'new@example.test', current_password: PASSWORD });
    await bob.delete(`${path}/pending-email`);
    await bob.delete(`${path}/pending-email`);
  });
  expect(types).toEqual(['email.change_requested', 'email.change_cancelled']);
});

test("a user's data export has what they did in accounts, and nobody else's actions", async () => {
  await createAccount(ada);
  await upload(bob, await createAccount(bob));
  const { actions } = (await bob.get(`/profile/${bob.id}/export`)).body;
  expect(actions).toMatchObject(
    ['account.created', 'member.added', 'file.created'].map((type) => ({
      type,
      ipAddress: '198.51.100.7',
    })),
  );
});

test('a new signing key is an event', async () => {
  expect(await typesOf(() => rotateKeys(foyer.context))).toEqual(['signing_key.rotated']);
});

test('a refused change emits nothing, and a change whose event fails is undone', async () => {
  const account = await createAccount(ada);
  expect(await emitted(() => ada.delete(`${account}/members/${ada.id}`))).toEqual([]);
  expect(await emitted(() => leave(ada))).toEqual([]);

  await sql`alter table events rename to lost_events`.execute(foyer.db);
  expect((await ada.patch(account, { name: 'Acme Ltd' })).status).toBe(500);
  expect((await ada.get(account)).body.name).toBe('Acme');
});

test("a deleted user's events stay, with nothing personal in any column", async () => {
  const [shared, own] = [await createAccount(ada), await createAccount(bob, "Robert's")];
  await addMember(foyer, ada, shared, bob);
  await upload(bob, shared, 'Some text', 'robert.txt');
  await bob.patch(`/profile/${bob.id}`, { username: 'robertson', current_password: PASSWORD });
  await ada.put(`/admin/users/${bob.id}/roles/ROLE_EDITOR`);
  await ada.put(`/admin/users/${bob.id}/email`, { email: 'robertson@example.test' });
  const before = await streamOf(foyer);

  expect(await emitted(() => leave(bob))).toMatchObject([
    { type: 'member.removed', subject: { id: bob.id } },
    { type: 'account.deleted', subject: { id: own.split('/')[2] } },
    { type: 'user.deleted', actor: { type: 'user', id: bob.id }, subject: { id: bob.id } },
  ]);
  const outline = ({ id, type, actor, subject }) => [id, type, actor.id, subject?.id];
  const after = await streamOf(foyer);
  expect(after.slice(0, before.length).map(outline)).toEqual(before.map(outline));
  expect(JSON.stringify(await foyer.rows('events'))).not.toMatch(/robert|198\.51|iPhone/i);
  expect(after.findLast(({ action }) => action === 'role_granted')).toMatchObject({
    actor: { type: 'admin', name: 'ada' },
    ipAddress: '127.0.0.1',
    data: { role: 'ROLE_EDITOR' },
  });
});

test('an operator who deletes a user leaves neither their account nor an invitation named', async () => {
  await createAccount(bob, "Robert's");
  foyer.clock.advance(8 * DAY);
  await foyer.app.pruner.run();
  await ada.refresh();
  await invite(foyer, ada, await createAccount(ada), 'Robert@example.test');
  const program = await keyClient(foyer);
  expect(await typesOf(() => program.delete(`/admin/users/${bob.id}`))).toEqual([
    'account.deleted',
    'user.deleted',
  ]);
  expect(JSON.stringify(await foyer.rows('events'))).not.toMatch(/robert/i);
});

test("deleting a user erases the name that they gave an account, and not others' names", async () => {
  const [adas, bobs] = [await createAccount(ada), await createAccount(bob, "Robert's family")];
  await addMember(foyer, ada, adas, bob, 'manager');
  await addMember(foyer, bob, bobs, ada);
  await bob.delete(`${adas}/files/${(await upload(ada, adas, 'Terms', 'contract.txt')).body.id}`);
  await invite(foyer, bob, adas, 'spy@example.test');
  await leave(bob);
  const stream = await streamOf(foyer);
  expect(JSON.stringify(stream)).not.toMatch(/robert/i);
  const byBob = stream.filter(({ actor }) => actor.id === bob.id).map(({ data }) => data);
  expect(byBob).toContainEqual(expect.objectContaining({ fileName: 'contract.txt' }));
  expect(byBob).toContainEqual(expect.objectContaining({ email: 'spy@example.test' }));
});

test('users who share events can be deleted at once', async () => {
  const account = await createAccount(ada);
  const users = [
    bob,
    ...(await Promise.all(['eve', 'max', 'kim'].map((name) => foyer.signUp(name)))),
  ];
  for (const user of users) await addMember(foyer, ada, account, user, 'manager');
  for (const [index, user] of users.entries()) {
    for (const role of ['member', 'manager']) {
      await user.patch(`${account}/members/${users.at(index - 1).id}`, { role });
    }
  }
  for (const { id } of users) await ada.delete(`${account}/members/${id}`);
  const program = await keyClient(foyer);
  const replies = await Promise.all(users.map(({ id }) => program.delete(`/admin/users/${id}`)));
  expect(replies.map(({ status }) => status)).toEqual(Array(4).fill(204));
});

test("an admin's IP address is not in the user's list, and their name goes with them", async () => {
  const program = await keyClient(foyer, { name: 'crm' });
  await ada.put(`/admin/users/${bob.id}/roles/ROLE_ADMIN`);
  await program.put(`/admin/users/${bob.id}/email`, { email: 'new@example.test' });
  expect((await activityOf(bob)).slice(0, 2)).toMatchObject([
    { detail: 'new@example.test, by the API key crm', address: '' },
    { detail: 'ROLE_ADMIN, by admin ada', address: '' },
  ]);
  expect((await leave(ada)).status).toBe(204);
  expect((await activityOf(bob))[1].detail).toBe('ROLE_ADMIN, by an admin');
});

test("an admin's list pages through their own events and their actions, each once", async () => {
  for (const user of [bob, ada, bob]) await ada.delete(`/admin/users/${user.id}/sessions`);
  const types = [];
  for (let path = '/activity?limit=2'; path;) {
    const { body, headers } = await ada.get(path);
    types.push(...body.map(({ type }) => type));
    path = /\/api(.+)>/.exec(headers.link ?? '')?.[1];
  }
  expect(types.join(' ')).toBe(
    'user_administered all_sessions_ended user_administered role_granted registered',
  );
});

test('events are deleted after EVENT_RETENTION_DAYS', async () => {
  foyer.clock.advance(6 * DAY);
  const recent = await emitted(() => foyer.logIn('robert'));
  foyer.clock.advance(2 * DAY);
  await foyer.app.pruner.run();
  expect(await streamOf(foyer)).toEqual(recent);
});

test("a fork's own kind and free text show as before, also from a bare transaction", async () => {
  const visit = { address: '192.0.2.1', userAgent: '' };
  const row = { ...visit, userId: bob.id, type: 'note_shared', detail: 'With the team' };
  await foyer.db.transaction().execute(async (db) => {
    await recordEvent({ ...foyer.context, db }, bob.id, row.type, visit, row.detail);
    await insertEvent(db, { ...row, id: 'z', createdAt: foyer.clock.now() });
  });
  expect((await listEvents(foyer.db, bob.id)).slice(1)).toMatchObject([row, row]);
  expect((await streamOf(foyer)).slice(-2)).toMatchObject(
    Array(2).fill({ type: 'activity.recorded', action: row.type, actor: { id: bob.id } }),
  );
});
