import { upload } from '../server/accounts.ts';
import { codeAt, reachSecondStep, setUpApp } from '../server/authenticator-app.ts';
import { PASSWORD } from '../server/client.ts';
import { addPasskey } from '../server/passkey.ts';
import { eventually } from '../server/process.ts';
import { signUp } from './databases.ts';

const PROOF = { current_password: PASSWORD };
const APP_URL = 'http://127.0.0.1:1/app';
let named = 0;
const newName = () => `user${named++}`;

/** Returns the token of the link that `cause` mails to the email, read from the server's output. */
async function mailedToken({ output }, address, page, cause) {
  const since = output.stdout.length;
  await cause();
  const link = new RegExp(`^Mail to ${address},.*/${page}#token=(\\S+)`, 'm');
  return eventually(() => link.exec(output.stdout.slice(since))?.[1]);
}

/** The functions that create a valid value for each kind of record, and for each special field. */
function makersFor({ server, provider, colleague, admin }, { user, username, get }, path) {
  const email = `${username}@example.test`;
  const idOf = async (reply) => (await reply).body.id;
  const account = async () => `/accounts/${await get('accounts')}`;
  const isNewcomer = path.startsWith('/register') || path === '/admin/users';
  const isFactorSetup = path.startsWith('/login/setup');

  async function answerOfProvider(errand, body) {
    const { url } = (await user.post(`/providers/oidc/${errand}`, body)).body;
    return (await provider.visit(url, { account: newName() })).search.slice(1);
  }
  const finishAtProvider = async (...errand) =>
    user.post('/providers/oidc/callback', { query: await answerOfProvider(...errand) });

  async function token() {
    if (path.startsWith('/password')) {
      const ask = () => user.post('/password/reset/request', { username });
      return mailedToken(server, email, 'reset-password', ask);
    }
    if (path.startsWith('/email')) {
      const next = `${newName()}@example.test`;
      const move = () => user.patch(`/profile/${user.id}`, { ...PROOF, email: next });
      return mailedToken(server, next, 'verify-email', move);
    }
    const id = await idOf(colleague.post('/accounts', { name: 'Other' }));
    const invite = () => colleague.post(`/accounts/${id}/invitations`, { email });
    return mailedToken(server, email, 'invitation', invite);
  }

  /** Sends a request to the OpenID Connect provider as a new client. */
  async function askAsApp(endpoint, method) {
    const input = { name: 'Phone', public: true, redirectUris: [APP_URL] };
    const form = new URLSearchParams({
      client_id: (await admin.post('/admin/clients', input)).body.clientId,
      response_type: 'code',
      redirect_uri: APP_URL,
      code_challenge: 'x'.repeat(43),
      code_challenge_method: 'S256',
    });
    const [query, body] = method === 'GET' ? [form, undefined] : ['', form];
    return fetch(`${server.url}/oauth/${endpoint}?${query}`, { method, body, redirect: 'manual' });
  }
  const pageFrom = async (endpoint) =>
    new URL((await askAsApp(endpoint, 'GET')).headers.get('location')).searchParams;

  return {
    ...Object.fromEntries(
      ['userId', 'users', 'profile', 'users.id'].map((key) => [key, () => user.id]),
    ),
    password: () => (path.startsWith('/password') ? user.id : PASSWORD),
    ...Object.fromEntries(
      ['current_password', 'first', 'second'].map((key) => [key, () => PASSWORD]),
    ),
    ...Object.fromEntries(['invitation', 'returnSuffix'].map((key) => [key, () => ''])),
    username: () => (isNewcomer ? newName() : username),
    email: () => `${newName()}@example.test`,
    search: () => 'user',
    after: () => '1.a',
    role: () => 'ROLE_USER',
    roles: () => 'ROLE_EDITOR',
    user: () => username,
    ...Object.fromEntries(['since', 'until'].map((key) => [key, () => new Date().toISOString()])),
    type: () => 'user.created',
    'api-keys': () => idOf(admin.post('/admin/api-keys', { name: newName() })),
    account: () => get('accounts'),
    members: () => colleague.id,
    providers: () => 'oidc',
    sessions: () => user.claims.sid,
    accounts: () =>
      idOf(
        user.post('/accounts', { name: 'Acme', users: [{ id: user.id }, { id: colleague.id }] }),
      ),
    files: async () => idOf(upload(user, await account())),
    invitations: async () =>
      idOf(user.post(`${await account()}/invitations`, { email: 'guest@example.test' })),
    posts: () => idOf(user.post('/posts', { title: 'A post', body: 'Some text' })),
    clients: async () => (await admin.post('/admin/clients', { name: 'Wiki' })).body.clientId,
    ...Object.fromEntries(
      ['redirectUris', 'postLogoutRedirectUris', 'backchannelLogoutUri', 'homeUrl'].map((key) => [
        key,
        () => APP_URL,
      ]),
    ),
    grantTypes: () => 'device_code',
    authorizations: async () => (await pageFrom('authorize')).get('redirect').split('/').at(-1),
    request: async () => (await pageFrom('logout')).get('request'),
    passkey: () => addPasskey(user),
    passkeys: async () => (await get('passkey')).path.split('/').at(-1),
    'credential.id': async () => (await get('passkey')).id.toString('base64url'),
    token,
    query: () => answerOfProvider('login', {}),
    async ticket() {
      if (isNewcomer) return (await finishAtProvider('login', {})).body.newcomer.ticket;
      return (await finishAtProvider('link', { ...PROOF, confirm: true })).body.pendingLink.ticket;
    },
    async identities() {
      await finishAtProvider('link', PROOF);
      return (await user.get('/identities')).body[0].id;
    },
    app: () => setUpApp({ clock: Date }, user),
    async challenge() {
      if (isFactorSetup) return (await user.post('/step-up', PROOF)).body.challenge;
      await get('app');
      return (await server.visitor().logIn(username)).body.challenge;
    },
    newAppKey: async () =>
      (await user.post('/login/setup/totp', { challenge: await get('challenge') })).body,
    sealedKey: async () => (await get('newAppKey')).sealedKey,
    async code() {
      if (isFactorSetup) return codeAt((await get('newAppKey')).secret ?? '', Date.now());
      if (path === '/totp/recovery-codes') return (await get('app')).recoveryCodes[0];
      if (path.startsWith('/oauth'))
        return (await (await askAsApp('device', 'POST')).json()).user_code;
      if (path.startsWith('/login')) return (await get('app')).recoveryCodes[0];
      return codeAt((await user.post('/totp', PROOF)).body.secret, Date.now());
    },
    async 'trusted-devices'() {
      const [code] = (await get('app')).recoveryCodes;
      await (
        await reachSecondStep(server.visitor(), username)
      )(code, { trustDevice: true });
      return (await user.get('/trusted-devices')).body[0].id;
    },
  };
}

/** Creates a user for testing the route at `path`. `get` creates their records on first use. */
export async function setScene(world, path) {
  const username = newName();
  const made = new Map();
  const scene = {
    username,
    user: await signUp(world.server, username),
    get(field) {
      if (!made.has(field)) made.set(field, makers[field]?.() ?? 'Some text');
      return made.get(field);
    },
    /** Drops the cached records. Call it after a write, which may have used up or deleted them. */
    forget: () => made.clear(),
  };
  const makers = makersFor(world, scene, path);
  return scene;
}
