import {
  grantRole,
  revokeRole,
  setEnabled,
} from '../../../src/server/features/admin/admin.service.ts';
import { replacePassword } from '../../../src/server/features/admin/credentials.service.ts';
import { COMMAND_LINE } from '../../../src/server/features/admin/operator.ts';
import { auditEventViews } from '../../../src/server/features/events/events.views.ts';
import { DAY, MINUTE } from '../../../src/server/shared/time.ts';
import { clientWith, keyClient } from '../../support/server/api-keys.ts';
import { PASSWORD, problemsOf, twice } from '../../support/server/client.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { eventually } from '../../support/server/process.ts';
import {
  askToMove,
  NEW_PASSWORD,
  resetPassword,
  signUpConfirmed,
  tokenFor,
} from '../../support/server/recovery.ts';
import { addSelfRegistered } from '../oauth/clients-support.ts';

let foyer, ada, bob, proof;

beforeEach(async () => {
  foyer = await startFoyer();
  ada = await signUpConfirmed(foyer, 'ada');
  bob = await foyer.signUp('bob');
  await grantRole(foyer.context, COMMAND_LINE, ada.id, 'ROLE_ADMIN');
  const { body } = await ada.post('/admin/proof', { current_password: PASSWORD });
  proof = { 'admin-proof': body.proof };
});

const create = (wanted) => ada.post('/admin/api-keys', wanted, proof);
const adasKey = async (name = 'Sync') => clientWith(foyer, (await create({ name })).body.key);
const statusOf = async (program) => (await program.get('/admin/users')).status;
const refusal = ({ status, body }) => [status, body.type];

async function eventsOf(type) {
  const events = await auditEventViews(foyer.db, await foyer.rows('events'));
  return events.filter((event) => event.type === type);
}

test('an admin makes a key, sees it once, is mailed, and revokes it', async () => {
  const { status, body } = await create({ name: ' <b>Sync</b> ', readOnly: true });
  const { key, ...listed } = body;
  expect([status, key]).toEqual([201, expect.stringMatching(/^foyer_key_[\w-]{43}$/)]);
  expect(listed).toMatchObject({ name: '<b>Sync</b>', createdBy: { id: ada.id, username: 'ada' } });
  expect((await ada.get('/admin/api-keys')).body).toEqual([listed]);
  const mail = (await foyer.mailsTo('ada@example.test')).at(-1);
  expect(mail.html).toContain('&#60;b&#62;Sync');

  const program = clientWith(foyer, key);
  expect(await statusOf(program)).toBe(200);
  const stored = [await foyer.rows('apiKeys'), await foyer.rows('events'), foyer.logs, mail];
  expect(JSON.stringify(stored)).not.toContain(key.slice(-43));

  expect((await ada.delete(`/admin/api-keys/${body.id}`)).status).toBe(204);
  expect(await statusOf(program)).toBe(401);
  expect((await ada.delete(`/admin/api-keys/${body.id}`)).status).toBe(404);
  for (const type of ['api_key.created', 'api_key.revoked']) {
    expect(await eventsOf(type)).toMatchObject([
      {
        actor: { type: 'admin', id: ada.id },
        subject: { type: 'api_key', id: body.id },
        data: { keyName: '<b>Sync</b>', readOnly: true },
      },
    ]);
  }
});

test('only an admin with proof makes a key, and no key manages keys', async () => {
  const program = await keyClient(foyer);
  const attempt = async (client) => refusal(await client.post('/admin/api-keys', { name: 'x' }));
  expect(await attempt(ada)).toEqual([403, 'proof_required']);
  expect(await attempt(bob)).toEqual([403, 'forbidden']);
  expect(await attempt(program)).toEqual([403, 'admins_only']);
  expect((await program.get('/admin/api-keys')).status).toBe(403);
  expect((await program.get('/admin/proof')).status).toBe(403);
  expect((await program.delete(`/admin/api-keys/${program.apiKey.id}`)).status).toBe(403);
  expect(await foyer.rows('apiKeys')).toMatchObject([{ id: program.apiKey.id, userId: null }]);
});

test('a name is one visible line that passes for no other', async () => {
  const replies = await Promise.all([create({ name: 'copa' }), create({ name: 'COPA' })]);
  expect(replies.map(({ status }) => status).sort()).toEqual([201, 400]);
  await create({ name: 'pace' });
  const refused = {
    'looks the same': [' Copa ', 'ｃｏｐａ', 'co\u200dpa', '\u0440\u0430\u0441\u0435'],
    'mix alphabets': ['c\u043epa'],
    blank: ['', ' ', '\u2800'],
    'single line': ['a\nb', 'a\u001b[2J'],
    'not allowed': ['a\u202eb'],
    'too long': ['x'.repeat(65), '\ufdfa'.repeat(4)],
  };
  for (const [problem, names] of Object.entries(refused)) {
    for (const name of names) {
      expect(problemsOf(await create({ name }))).toEqual({
        name: [expect.stringContaining(problem)],
      });
    }
  }
  expect((await create({ name: 'x', expiresInDays: 0 })).status).toBe(400);
  expect(await foyer.rows('apiKeys')).toHaveLength(2);
});

test('outside /api/admin a key is a bad token like any other', async () => {
  await addSelfRegistered(foyer, 'wiki', 'Wiki');
  const { token } = await keyClient(foyer);
  for (const url of [
    '/api/accounts',
    `/api/profile/${ada.id}`,
    '/api/forward-auth',
    '/oauth/userinfo',
  ]) {
    const answerTo = async (bearer) => {
      const reply = await foyer.app.inject({ url, headers: { authorization: `Bearer ${bearer}` } });
      return [url, reply.statusCode, reply.body];
    };
    expect(await answerTo(token)).toEqual([url, 401, (await answerTo('nonsense'))[2]]);
  }
  expect(await statusOf(clientWith(foyer, `${token}x`))).toBe(401);
});

test('a key writes under its own name, unless it is read-only', async () => {
  const [reader, writer] = [await keyClient(foyer, { readOnly: true }), await keyClient(foyer)];
  const deactivate = (program) => program.patch(`/admin/users/${bob.id}`, { enabled: false });
  expect((await reader.request('HEAD', '/admin/users')).status).toBe(200);
  expect(refusal(await deactivate(reader))).toEqual([403, 'read_only_key']);
  expect((await bob.profile()).status).toBe(200);

  expect((await deactivate(writer)).status).toBe(204);
  const event = (await eventsOf('user.updated')).find(
    ({ action }) => action === 'user_deactivated',
  );
  expect(event.actor).toEqual({ type: 'api_key', id: writer.apiKey.id, name: writer.apiKey.name });
});

test('a key notes its use once a minute, and expires', async () => {
  const program = await keyClient(foyer, { expiresInDays: 2 });
  const lastUse = async () => (await foyer.rows('apiKeys'))[0].lastUsedAt;
  await statusOf(program);
  const first = await eventually(lastUse);
  await statusOf(program);
  expect(await lastUse()).toBe(first);

  foyer.clock.advance(2 * DAY - 10 * MINUTE);
  expect(await statusOf(program)).toBe(200);
  await eventually(async () => (await lastUse()) > first + DAY);
  foyer.clock.advance(10 * MINUTE);
  expect(await statusOf(program)).toBe(401);
});

describe('a key and its maker', () => {
  async function undoEmailChange() {
    await askToMove(ada, 'eve@example.test');
    await ada.post('/email/verify', { token: await foyer.tokenSentTo('eve@example.test') });
    const token = await tokenFor(foyer, 'ada@example.test', '/undo-email-change');
    await foyer.visitor().post('/email/undo', { token });
  }
  const operate = (change, value) => change(foyer.context, COMMAND_LINE, ada.id, value);

  test.each([
    ['is deactivated', 'maker_deactivated', () => operate(setEnabled, false)],
    ['loses the role', 'maker_demoted', () => operate(revokeRole, 'ROLE_ADMIN')],
    [
      'leaves',
      'maker_deleted',
      () => ada.post(`/profile/${ada.id}/delete`, { current_password: PASSWORD }),
    ],
    ['resets the password', 'maker_recovered', () => resetPassword(foyer, 'ada')],
    ['is given a password', 'maker_recovered', () => operate(replacePassword, NEW_PASSWORD)],
    ['undoes an email change', 'maker_recovered', undoEmailChange],
  ])('it is revoked when the maker %s', async (_what, reason, act) => {
    await grantRole(foyer.context, COMMAND_LINE, bob.id, 'ROLE_ADMIN');
    const [program, nobodys] = [await adasKey(), await keyClient(foyer)];
    await act();
    expect([await statusOf(program), await statusOf(nobodys)]).toEqual([401, 200]);
    expect(await foyer.rows('apiKeys')).toHaveLength(1);
    const [{ data }] = await eventsOf('api_key.revoked');
    expect(data).toEqual({ keyName: 'Sync', readOnly: false, reason });
    const subjects = (await foyer.mailsTo('ada@example.test')).map(({ subject }) => subject);
    expect(subjects.includes('Your API keys were revoked')).toBe(reason === 'maker_recovered');
  });

  test('it outlives a change of password, a logout and the loss of another role', async () => {
    const program = await adasKey();
    const change = { current_password: PASSWORD, plainPassword: twice(NEW_PASSWORD) };
    expect((await ada.post(`/password/${ada.id}/change`, change)).status).toBeLessThan(300);
    expect((await ada.post('/logout')).status).toBe(204);
    await operate(grantRole, 'ROLE_EDITOR');
    await operate(revokeRole, 'ROLE_EDITOR');
    expect(await statusOf(program)).toBe(200);
  });

  test.each([{ roles: '[]' }, { enabled: false }])('it stops when SQL sets %j', async (change) => {
    const program = await adasKey();
    await foyer.db.updateTable('users').set(change).execute();
    expect(await statusOf(program)).toBe(401);
  });
});
