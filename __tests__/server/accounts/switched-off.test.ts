import { setEnabled } from '../../../src/server/features/admin/admin.service.ts';
import { COMMAND_LINE } from '../../../src/server/features/admin/operator.ts';
import { DAY } from '../../../src/server/shared/time.ts';
import {
  accountData,
  addMember,
  createAccount,
  invite,
  storedFiles,
  upload,
} from '../../support/server/accounts.ts';
import { keyClient } from '../../support/server/api-keys.ts';
import { PASSWORD, problemsOf, signUpForm } from '../../support/server/client.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { addApp, CALLBACK, waitingAt } from '../../support/server/oauth.ts';

const ON = { ACCOUNTS: 'on', FILES: 'on' };

/** Ada manages an account that has Bob as a member, one file and a pending invitation. */
async function start(settings) {
  const foyer = await startFoyer({ ...ON, ...settings });
  const [ada, bob] = [await foyer.signUp('ada'), await foyer.signUp('bob')];
  const account = await createAccount(ada);
  await addMember(foyer, ada, account, bob);
  const file = (await upload(ada, account, 'Still here')).body;
  const token = await invite(foyer, ada, account, 'cy@example.test');
  return { foyer, ada, bob, account, id: account.split('/').at(-1), file, token };
}

async function listOperations(foyer) {
  const { paths } = (await foyer.visitor().get('/openapi.json')).body;
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path.slice('/api'.length)}`),
  );
}

describe.each([
  ['ACCOUNTS', /\/(accounts|invitations)/, { accounts: false, files: false }],
  ['FILES', /\/(files|storage)/, { accounts: true, files: false }],
])('%s=off', (setting, own, published) => {
  test('removes its routes and no others, also from the OpenAPI document', async () => {
    const { foyer, ada, id, file, token } = await start();
    const [all, before] = [await listOperations(foyer), await accountData(foyer)];
    await foyer.restart({ [setting]: 'off' });

    expect(await listOperations(foyer)).toEqual(all.filter((route) => !own.test(route)));
    const removed = all.filter((route) => own.test(route));
    expect(removed.length).toBeGreaterThan(5);
    for (const route of removed) {
      const [method, path] = route.replace('{id}', id).replace('{fileId}', file.id).split(' ');
      const { status } = await ada.request(method, path, { name: 'Changed', token });
      expect([route, status]).toEqual([route, 404]);
    }
    expect(await accountData(foyer)).toEqual(before);
    const { schemas } = (await ada.get('/openapi.json')).body.components;
    expect('ManagedAccount' in schemas).toBe(published.accounts);
    expect((await ada.get('/settings')).body).toMatchObject(published);
  });

  test('loses nothing to the sweeps, and all is back when it is on again', async () => {
    const { foyer, ada, bob, account, file, token } = await start();
    const before = await accountData(foyer);
    await foyer.restart({ [setting]: 'off' });
    foyer.clock.advance(2 * DAY);
    await foyer.app.pruner.run();
    await foyer.restart(ON);

    expect(await accountData(foyer)).toEqual(before);
    await Promise.all([ada.logIn('ada'), bob.logIn('bob')]);
    expect((await bob.get(`${account}/files/${file.id}/content`)).body).toBe('Still here');
    await foyer.signUp('cy', { invitation: token });
    expect((await ada.get(account)).body.users).toHaveLength(3);
  });

  test("leaves a user's export whole", async () => {
    const { foyer, ada, id, file } = await start();
    await foyer.restart({ [setting]: 'off' });
    expect((await ada.get(`/profile/${ada.id}/export`)).body).toMatchObject({
      accounts: [{ id, role: 'manager' }],
      invitations: { sent: [{ email: 'cy@example.test' }] },
      files: [{ id: file.id }],
    });
  });

  test("still hands over a deleted user's shared account, and erases their own", async () => {
    const { foyer, ada, bob, account, id, file } = await start();
    await upload(ada, await createAccount(ada, 'Private'));
    await foyer.restart({ [setting]: 'off' });
    const deletion = await ada.post(`/profile/${ada.id}/delete`, { current_password: PASSWORD });
    expect(deletion.status).toBe(204);
    await foyer.restart(ON);

    expect(await foyer.rows('accounts')).toMatchObject([{ id }]);
    expect(storedFiles(foyer)).toEqual([file.id]);
    expect((await bob.get(account)).body.users).toMatchObject([{ id: bob.id, role: 'manager' }]);
  });
});

describe('with accounts off', () => {
  test('a user can still be read, and is in no account', async () => {
    const { foyer, ada } = await start();
    await foyer.restart({ ACCOUNTS: 'off' });
    const { body } = await ada.get(`/users/${ada.id}`);
    expect(body).toMatchObject({ username: 'ada', accounts: [] });
  });

  test.each(['open', 'invite'])('an invitation admits nobody to %s sign-up', async (mode) => {
    const { foyer, token } = await start();
    const before = await accountData(foyer);
    await foyer.restart({ ACCOUNTS: 'off', REGISTRATION: mode });
    const { body } = await foyer
      .visitor()
      .post('/register', signUpForm('cy', { invitation: token }));
    expect(body.type).toBe('invalid_link');
    expect(await foyer.rows('users')).toHaveLength(2);
    expect(await accountData(foyer)).toEqual(before);
  });

  test('a deactivation still voids invitations and promotes a member, who gets no mail', async () => {
    const { foyer, ada, bob, account } = await start();
    const mails = await foyer.mailsTo('bob@example.test');
    await foyer.restart({ ACCOUNTS: 'off' });
    await setEnabled(foyer.context, COMMAND_LINE, ada.id, false);
    expect(await foyer.mailsTo('bob@example.test')).toEqual(mails);
    await foyer.restart(ON);
    expect((await bob.get(`${account}/invitations`)).body).toEqual([]);
  });

  test('forward-auth names no account, and admits nobody by one', async () => {
    const { foyer, ada, id } = await start();
    await foyer.restart({ ACCOUNTS: 'off' });
    expect((await ada.get('/forward-auth')).headers['remote-groups']).toBe('ROLE_USER');
    expect((await ada.get(`/forward-auth?account=${id}`)).status).toBe(403);
    await foyer.restart(ON);
    const { headers } = await ada.get(`/forward-auth?account=${id}`);
    expect(headers['remote-groups']).toBe(`ROLE_USER,${id}`);
  });

  test('tokens name no account, and an app that is limited to one waits for their return', async () => {
    const { foyer, ada, id } = await start();
    const [open, limited] = [await addApp(foyer), await addApp(foyer, { account: id })];
    const tokens = await limited.logIn(ada);
    await foyer.restart({ ACCOUNTS: 'off' });

    expect((await open.userinfo(await open.logIn(ada))).body.groups).toEqual(['ROLE_USER']);
    expect(await limited.isLive(tokens)).toBe(false);
    expect((await ada.get(waitingAt(await limited.authorize(ada)))).body.needs).toBe('access');
    await foyer.restart(ON);
    expect(await limited.isLive(tokens)).toBe(true);
  });

  test("a client's limit to an account can be kept or lifted, but not added", async () => {
    const { foyer, id } = await start();
    const path = `/admin/clients/${(await addApp(foyer, { account: id })).id}`;
    const program = await keyClient(foyer);
    await foyer.restart({ ACCOUNTS: 'off' });

    const client = { name: 'Wiki', redirectUris: [CALLBACK], account: id };
    expect(problemsOf(await program.post('/admin/clients', client))).toEqual({
      account: ['Accounts are turned off, so nobody could log in.'],
    });
    expect(await foyer.rows('oauthClients')).toHaveLength(1);
    expect((await program.patch(path, { name: 'Notes' })).status).toBe(204);
    expect((await program.patch(path, { account: '' })).status).toBe(204);
  });
});
