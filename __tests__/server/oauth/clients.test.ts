import { newClientSecret } from '../../../src/server/features/oauth/clients/client-secret.ts';
import { NEVER } from '../../../src/server/features/oauth/oauth.tables.ts';
import { hashSecret } from '../../../src/server/shared/secrets.ts';
import { createAccount } from '../../support/server/accounts.ts';
import { problemsOf } from '../../support/server/client.ts';
import { addSelfRegistered, CALLBACK, startWithAdmin } from './clients-support.ts';

const ALL_GRANTS = ['authorization_code', 'device_code', 'client_credentials'];

let foyer, admin;
const start = async () => void ({ foyer, admin } = await startWithAdmin());

async function add(input) {
  const { body } = await admin.post('/admin/clients', { name: 'Wiki', ...input });
  return { ...body, path: `/admin/clients/${body.clientId}` };
}

async function change({ path }, changes) {
  expect((await admin.patch(path, changes)).status).toBe(204);
  return (await admin.get(path)).body;
}

/** Gives the client a login, a grant with a token, and a token that has no grant. */
async function addTokens({ clientId }) {
  const insert = (table, row) =>
    foyer.db
      .insertInto(table)
      .values({ id: clientId, clientId, ...row })
      .execute();
  const user = { userId: admin.id, sessionId: admin.claims.sid };
  const times = { createdAt: 0, lastUsedAt: 0, expiresAt: NEVER };
  const token = { payload: '{}', consumed: false, expiresAt: NEVER };
  await insert('oauthLogins', { ...user, attempts: 0, sendAt: NEVER });
  await insert('oauthGrants', { ...user, ...times, scopes: '[]', resources: '[]' });
  await insert('oauthTokens', { ...token, grantId: clientId });
  await insert('oauthTokens', { ...token, id: `own ${clientId}` });
}

const idsIn = async (table) => (await foyer.rows(table)).map(({ id }) => id).sort();

test('a secret needs no quoting and no encoding anywhere', () => {
  const secrets = Array.from({ length: 1000 }, newClientSecret);
  expect(secrets.filter((secret) => !/^[a-z][\w-]{42}$/i.test(secret))).toEqual([]);
});

describe('the admin API', () => {
  beforeEach(start);

  test('adds a client, shows its secret once, and stores only a hash', async () => {
    const settings = {
      redirectUris: [CALLBACK, 'http://nas.lan:2283/login', 'app.immich:///oauth-callback'],
      postLogoutRedirectUris: ['https://wiki.example.test/'],
      backchannelLogoutUri: 'http://wiki:8080/logout',
      homeUrl: 'https://wiki.example.test/#/start',
      scopes: ['email', 'groups'],
      resources: [],
      requireSecondFactor: true,
      role: 'ROLE_EDITOR',
      account: (await createAccount(admin)).split('/').at(-1),
    };
    const reply = await admin.post('/admin/clients', { ...settings, name: ' Wiki ' });
    const { clientSecret, ...client } = reply.body;

    expect(reply.status).toBe(201);
    expect(reply.headers.location).toMatch(`/api/admin/clients/${client.clientId}`);
    expect(client).toEqual({
      ...settings,
      issuer: foyer.config.publicUrl,
      clientId: expect.stringMatching(/^[\da-f-]{36}$/),
      name: 'Wiki',
      source: 'operator',
      public: false,
      grantTypes: ALL_GRANTS,
      createdAt: expect.any(String),
    });
    expect((await admin.get(`/admin/clients/${client.clientId}`)).body).toEqual(client);
    expect((await admin.get('/admin/clients')).body).toEqual([client]);
    const rows = await foyer.rows('oauthClients');
    expect(rows).toMatchObject([{ secretHash: hashSecret(clientSecret) }]);
    expect(JSON.stringify([rows, foyer.logs])).not.toContain(clientSecret);
  });

  test('gives a client every grant type that fits, unless some were chosen', async () => {
    const phone = await add({ public: true });
    expect(phone).toMatchObject({ public: true, grantTypes: ['device_code'] });
    expect(phone).not.toHaveProperty('clientSecret');
    const redirectUris = [CALLBACK];
    expect((await change(phone, { redirectUris })).grantTypes).toEqual(ALL_GRANTS.slice(0, 2));
    expect((await change(phone, { redirectUris: [] })).grantTypes).toEqual(['device_code']);

    const job = await add({ grantTypes: ['client_credentials'] });
    expect((await change(job, { redirectUris })).grantTypes).toEqual(['client_credentials']);
    expect((await change(job, { grantTypes: [] })).grantTypes).toEqual(ALL_GRANTS);
  });

  test('refuses each bad value on its field, and changes nothing', async () => {
    const client = await add({ public: true });
    const stored = () => Promise.all(['oauthClients', 'events'].map(foyer.rows));
    const before = await stored();
    for (const [field, value, message] of [
      ['name', ' ', 'blank'],
      ['name', 'x'.repeat(101), 'too long'],
      ['name', 'two\nlines', 'single line'],
      ['redirectUris', ['localhost:3000/callback'], 'This URI must be a whole URI'],
      ['redirectUris', [CALLBACK, 'javascript:alert(1)'], 'URI 2 must not start with javascript:'],
      ['redirectUris', ['https://*.example.test/'], 'must not have a *'],
      ['redirectUris', Array.from({ length: 21 }, (_, n) => CALLBACK + n), '20 URIs at most'],
      ['postLogoutRedirectUris', [`${CALLBACK}#end`], 'must not have a #'],
      ['backchannelLogoutUri', 'app://logout', 'http or https'],
      ['backchannelLogoutUri', 'https://me:hunter2@wiki.example.test', 'a password'],
      ['homeUrl', 'javascript:alert(1)', 'http or https'],
      ['role', 'editor', 'ROLE_EDITOR'],
      ['account', 'nobody', 'No account'],
      ['grantTypes', ['password'], 'The grant types are'],
      ['grantTypes', ['client_credentials'], 'A public client cannot'],
      ['grantTypes', ['authorization_code'], 'needs a redirect URI'],
      ['scopes', ['openid email'], 'one word'],
      ['scopes', ['emial'], 'There is no scope "emial"'],
      ['scopes', Array.from({ length: 101 }, (_, n) => `scope${n}`), '100 scopes at most'],
      ['resources', ['api.example.test'], 'http or https'],
      ['resources', ['https://api.example.test'], 'must be in OAUTH_RESOURCES'],
    ]) {
      const replies = [
        await admin.post('/admin/clients', { name: 'Other', public: true, [field]: value }),
        await admin.patch(client.path, { [field]: value }),
      ];
      for (const reply of replies) {
        expect(problemsOf(reply)).toEqual({ [field]: [expect.stringContaining(message)] });
      }
    }
    expect((await admin.patch(client.path, { public: false })).status).toBe(400);
    expect(await stored()).toEqual(before);
  });

  test('changes only the given fields, and unsets the empty ones', async () => {
    const client = await add({ redirectUris: [CALLBACK], role: 'ROLE_EDITOR', homeUrl: CALLBACK });
    const changed = await change(client, { name: 'Docs', role: '' });
    expect(changed).toMatchObject({ name: 'Docs', redirectUris: [CALLBACK], homeUrl: CALLBACK });
    expect(changed).not.toHaveProperty('role');
    expect((await foyer.rows('oauthClients'))[0].secretHash).toBe(hashSecret(client.clientSecret));
  });

  test('keeps a client limited, and changeable, when its account is deleted', async () => {
    const path = await createAccount(admin);
    const account = path.split('/').at(-1);
    const client = await add({ account });
    expect((await admin.delete(path)).status).toBe(204);
    expect(await change(client, { name: 'Docs', account })).toMatchObject({ account });
  });

  test("rotates a secret, and revokes only that client's tokens with no grant", async () => {
    const [wiki, other] = [await add(), await add()];
    for (const client of [wiki, other]) await addTokens(client);
    const { clientSecret } = (await admin.post(`${wiki.path}/secret`)).body;

    expect(clientSecret).not.toBe(wiki.clientSecret);
    expect((await foyer.rows('oauthClients')).map(({ secretHash }) => secretHash).sort()).toEqual(
      [clientSecret, other.clientSecret].map(hashSecret).sort(),
    );
    const both = [wiki.clientId, other.clientId];
    expect(await idsIn('oauthGrants')).toEqual(both);
    expect(await idsIn('oauthTokens')).toEqual([...both, `own ${other.clientId}`]);
  });

  test("removes a client with all that it has, and nothing of another's", async () => {
    const [wiki, other] = [await add(), await add()];
    for (const client of [wiki, other]) await addTokens(client);
    expect((await admin.delete(wiki.path)).status).toBe(204);

    for (const table of ['oauthClients', 'oauthGrants', 'oauthLogins']) {
      expect(await idsIn(table)).toEqual([other.clientId]);
    }
    expect(await idsIn('oauthTokens')).toEqual([other.clientId, `own ${other.clientId}`]);
    expect((await admin.get(wiki.path)).status).toBe(404);
    expect((await admin.delete(wiki.path)).status).toBe(404);
  });

  test('gives no secret to a public client, and can only remove a self-registered one', async () => {
    const phone = await add({ public: true });
    await addSelfRegistered(foyer, 'agent', 'Agent');
    const before = await foyer.rows('oauthClients');
    const refusals = [
      await admin.post(`${phone.path}/secret`),
      await admin.post('/admin/clients/agent/secret'),
      await admin.patch('/admin/clients/agent', { name: 'Mine' }),
    ];
    expect(refusals.map(({ status, body }) => `${status} ${body.type}`)).toEqual([
      '409 public_client',
      '409 self_registered',
      '409 self_registered',
    ]);
    expect(await foyer.rows('oauthClients')).toEqual(before);

    expect((await admin.get('/admin/clients')).body).toMatchObject([{ name: 'Wiki' }]);
    expect((await admin.get('/admin/clients?selfRegistered=true')).body).toMatchObject([
      { name: 'Agent', source: 'registration' },
    ]);
    expect((await admin.delete('/admin/clients/agent')).status).toBe(204);
    expect(await idsIn('oauthClients')).toEqual([phone.clientId]);
  });

  test("records each action in the admin's activity and in the log", async () => {
    const client = await add();
    await change(client, { name: 'Docs' });
    await admin.post(`${client.path}/secret`);
    await admin.delete(client.path);

    const events = (await admin.get('/activity')).body;
    expect(
      events.filter(({ type }) => type === 'client_administered').map(({ detail }) => detail),
    ).toEqual(['removed Docs', 'rotated the secret of Docs', 'changed Docs', 'added Wiki']);
    expect(foyer.logs.filter(({ msg }) => msg === 'admin action')).toMatchObject(
      ['client_created', 'client_updated', 'client_secret_rotated', 'client_deleted'].map(
        (type) => ({
          type,
          adminId: admin.id,
          clientId: client.clientId,
        }),
      ),
    );
  });
});
