import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { DAY } from '../../src/server/shared/time.ts';
import { addMember, createAccount, invite, upload } from '../support/server/accounts.ts';
import { BOT_CHECK } from '../support/server/bot-check.ts';
import { cleanUp } from '../support/server/cleanup.ts';
import { PASSWORD } from '../support/server/client.ts';
import { listTables } from '../support/server/data.ts';
import { startFoyer } from '../support/server/foyer.ts';
import { isAsvsRun } from '../support/server/level2.ts';
import { addApp, waitingAt } from '../support/server/oauth.ts';
import { startProvider } from '../support/services/oidc.ts';

// Each path names the manager, or a record of the manager's. The admin is not in the account.
const EVERYBODY = ['visitor', 'stranger', 'member', 'manager', 'admin'];
const USERS = EVERYBODY.slice(1);
const MEMBERS = ['member', 'manager'];
const MANAGERS = ['manager'];
const OWNER = ['manager'];
const ADMINS = ['admin'];

const ALLOWED = {
  'GET /health': EVERYBODY,
  'GET /settings': EVERYBODY,
  'GET /bot-check': EVERYBODY,
  'GET /openapi.json': EVERYBODY,
  'POST /register': EVERYBODY,
  'POST /register/provider': EVERYBODY,
  'POST /login': EVERYBODY,
  'POST /login/second-factor': EVERYBODY,
  'POST /login/second-factor/passkey/options': EVERYBODY,
  'POST /login/second-factor/passkey': EVERYBODY,
  'POST /login/setup/totp': EVERYBODY,
  'POST /login/setup/totp/confirm': EVERYBODY,
  'POST /login/setup/passkey/options': EVERYBODY,
  'POST /login/setup/passkey': EVERYBODY,
  'POST /login/email': EVERYBODY,
  'POST /login/email/confirm': EVERYBODY,
  'POST /login/passkey': EVERYBODY,
  'POST /login/passkey/options': EVERYBODY,
  'POST /providers/:id/login': EVERYBODY,
  'POST /providers/:id/callback': EVERYBODY,
  'POST /logout': EVERYBODY,
  'POST /password/reset/request': EVERYBODY,
  'POST /password/reset/confirm': EVERYBODY,
  'POST /email/verify': EVERYBODY,
  'POST /email/resend': EVERYBODY,
  'POST /email/undo': EVERYBODY,
  'POST /email/disown': EVERYBODY,
  'POST /email/correct': EVERYBODY,
  'POST /invitations/preview': EVERYBODY,
  'GET /oauth/logout': EVERYBODY,
  'POST /setup': EVERYBODY,
  'POST /setup/check': EVERYBODY,

  'POST /token/refresh': USERS,
  'GET /forward-auth': USERS,
  'GET /proof': USERS,
  'POST /proof/passkey/options': USERS,
  'POST /proof/second-factor/options': USERS,
  'GET /sessions': USERS,
  'DELETE /sessions': USERS,
  'POST /sessions/end': USERS,
  'GET /activity': USERS,
  'GET /oauth/apps': USERS,
  'DELETE /oauth/apps/:id/connection': USERS,
  'DELETE /oauth/apps/:id/scopes': USERS,
  'GET /oauth/authorizations/:id': USERS,
  'POST /oauth/authorizations/:id': USERS,
  'POST /oauth/device': USERS,
  'POST /oauth/device/decision': USERS,
  'GET /passkeys': USERS,
  'POST /passkeys': USERS,
  'POST /passkeys/options': USERS,
  'GET /step-up': USERS,
  'POST /step-up': USERS,
  'GET /totp': USERS,
  'POST /totp': USERS,
  'POST /totp/confirm': USERS,
  'POST /totp/recovery-codes': USERS,
  'POST /totp/remove': USERS,
  'GET /trusted-devices': USERS,
  'GET /identities': USERS,
  'POST /identities': USERS,
  'POST /providers/:id/link': USERS,
  'GET /accounts': USERS,
  'POST /accounts': USERS,
  'POST /invitations/accept': USERS,
  'GET /posts': USERS,
  'POST /posts': USERS,
  'GET /posts/:id': USERS,

  'GET /profile/:id': OWNER,
  'PUT /profile/:id': OWNER,
  'PATCH /profile/:id': OWNER,
  'DELETE /profile/:id/pending-email': OWNER,
  'GET /profile/:id/cards': OWNER,
  'GET /profile/:id/export': OWNER,
  'POST /profile/:id/delete': OWNER,
  'GET /users/:id': OWNER,
  'PATCH /users/:id': OWNER,
  'POST /password/:id/change': OWNER,
  'DELETE /sessions/:id': OWNER,
  'POST /sessions/:id/end': OWNER,
  'PATCH /passkeys/:id': OWNER,
  'POST /passkeys/:id/remove': OWNER,
  'DELETE /trusted-devices/:id': OWNER,
  'POST /identities/:id/remove': OWNER,
  'PUT /posts/:id': OWNER,
  'PATCH /posts/:id': OWNER,
  'DELETE /posts/:id': OWNER,

  'GET /accounts/:id': MEMBERS,
  'GET /accounts/:id/members': MEMBERS,
  'GET /accounts/:id/storage': MEMBERS,
  'GET /accounts/:id/files': MEMBERS,
  'POST /accounts/:id/files': MEMBERS,
  'GET /accounts/:id/files/:fileId': MEMBERS,
  'GET /accounts/:id/files/:fileId/content': MEMBERS,

  'PUT /accounts/:id': MANAGERS,
  'PATCH /accounts/:id': MANAGERS,
  'DELETE /accounts/:id': MANAGERS,
  'PATCH /accounts/:id/members/:userId': MANAGERS,
  'DELETE /accounts/:id/members/:userId': MANAGERS,
  'GET /accounts/:id/invitations': MANAGERS,
  'POST /accounts/:id/invitations': MANAGERS,
  'GET /accounts/:id/invitations/:invitationId': MANAGERS,
  'DELETE /accounts/:id/invitations/:invitationId': MANAGERS,
  'POST /accounts/:id/invitations/:invitationId/resend': MANAGERS,
  'PUT /accounts/:id/files/:fileId': MANAGERS,
  'PATCH /accounts/:id/files/:fileId': MANAGERS,
  'DELETE /accounts/:id/files/:fileId': MANAGERS,

  'GET /admin/users': ADMINS,
  'GET /admin/users/:id': ADMINS,
  'PATCH /admin/users/:id': ADMINS,
  'GET /admin/users/:id/activity': ADMINS,
  'GET /admin/users/:id/sessions': ADMINS,
  'DELETE /admin/users/:id/sessions': ADMINS,
  'GET /admin/proof': ADMINS,
  'POST /admin/proof': ADMINS,
  'POST /admin/users': ADMINS,
  'DELETE /admin/users/:id': ADMINS,
  'PUT /admin/users/:id/email': ADMINS,
  'PUT /admin/users/:id/roles/:role': ADMINS,
  'DELETE /admin/users/:id/roles/:role': ADMINS,
  'GET /admin/users/:id/login-methods': ADMINS,
  'POST /admin/users/:id/password-link': ADMINS,
  'DELETE /admin/users/:id/second-factor': ADMINS,
  'GET /admin/accounts': ADMINS,
  'GET /admin/accounts/:id': ADMINS,
  'POST /admin/accounts/:id/manager': ADMINS,
  'GET /admin/api-keys': ADMINS,
  'POST /admin/api-keys': ADMINS,
  'DELETE /admin/api-keys/:id': ADMINS,
  'GET /admin/events': ADMINS,
  'GET /admin/events/export': ADMINS,
  'GET /admin/event-types': ADMINS,
  'GET /admin/overview': ADMINS,
  'GET /admin/webhooks': ADMINS,
  'GET /admin/webhooks/deliveries': ADMINS,
  'GET /admin/webhooks/deliveries/:id': ADMINS,
  'POST /admin/webhooks/deliveries/:id/retry': ADMINS,
  'GET /admin/clients': ADMINS,
  'POST /admin/clients': ADMINS,
  'GET /admin/clients/:id': ADMINS,
  'PATCH /admin/clients/:id': ADMINS,
  'DELETE /admin/clients/:id': ADMINS,
  'POST /admin/clients/:id/secret': ADMINS,
};

/** These two only say 404 or 405, whatever the method and whoever asks. */
const REFUSALS = ['/*', '/users'];

/** One body for every route, with which most writes would succeed if they were let through. */
const BODY = {
  name: 'Taken',
  title: 'Taken',
  body: 'Taken',
  role: 'manager',
  enabled: false,
  current_password: PASSWORD,
};

/** These tables change anyway. Every other is compared, a new one too. */
const UNWATCHED = ['counters', 'mails', 'bot_check_solutions'];

/** In a path, the id after each of these words is the manager's. */
const USER_PATHS = ['profile', 'users', 'password', 'members'];

let provider;
beforeAll(async () => {
  provider = await startProvider();
  await provider.admit('http://localhost:3000/providers/oidc/callback');
});
afterAll(() => provider.close());

/** Starts the app with a provider, and notes each route as it is registered. */
async function startWithRoutes() {
  const routes = new Map();
  const note = ({ method, url, schema }) => {
    const path = url.replace(/^\/api/, '');
    if (path === url || REFUSALS.includes(path) || method === 'HEAD') return;
    for (const each of [method].flat()) routes.set(`${each} ${path}`, schema);
  };
  const watch = ({ fastify }) => fastify.addHook('onRoute', note);
  subscribe('fastify.initialization', watch);
  const foyer = await startFoyer({
    RATE_LIMITS: 'off',
    ...BOT_CHECK,
    ...(!isAsvsRun && { EMAIL_LOGIN: 'on' }),
    ...provider.settings(),
  });
  unsubscribe('fastify.initialization', watch);
  return { foyer, routes };
}

/** Rows of login methods, whose ceremonies have tests of their own. */
async function addLoginMethods({ db }, userId) {
  const row = { id: 'one', userId, createdAt: 0 };
  const expiresAt = Date.now() + DAY;
  await db
    .insertInto('passkeys')
    .values({
      ...row,
      credentialId: 'c',
      publicKey: 'k',
      counter: 0,
      transports: '[]',
      name: 'Key',
    })
    .execute();
  await db
    .insertInto('identities')
    .values({ ...row, issuer: provider.issuer, subject: 's', authority: provider.issuer })
    .execute();
  await db
    .insertInto('authenticators')
    .values({ userId, sealedSecret: '', lastStep: 0, createdAt: 0 })
    .execute();
  await db
    .insertInto('trustedDevices')
    .values({ ...row, secretHash: 'h', address: '', userAgent: '', expiresAt })
    .execute();
}

async function addDelivery({ db }) {
  const row = { id: 'one', type: 'user.created', status: 'failed', attempts: 1, createdAt: 0 };
  await db
    .insertInto('webhookDeliveries')
    .values({ ...row, expiresAt: Date.now() + DAY })
    .execute();
}

async function setScene() {
  const { foyer, routes } = await startWithRoutes();
  const [stranger, member, manager, admin] = await Promise.all(
    USERS.map((name) => foyer.signUp(name)),
  );
  await foyer.db
    .updateTable('users')
    .set({ roles: '["ROLE_ADMIN"]' })
    .where('id', '=', admin.id)
    .execute();
  await admin.prove();
  const account = await createAccount(manager);
  await addMember(foyer, manager, account, member);
  await invite(foyer, manager, account, 'guest@example.test');
  await addLoginMethods(foyer, manager.id);
  await addDelivery(foyer);
  const app = await addApp(foyer);

  const ids = {
    accounts: account.split('/').at(-1),
    files: (await upload(manager, account)).body.id,
    invitations: (await manager.get(`${account}/invitations`)).body[0].id,
    posts: (await manager.post('/posts', BODY)).body.id,
    clients: app.id,
    apps: app.id,
    authorizations: waitingAt(await app.authorize(foyer.visitor()))
      .split('/')
      .at(-1),
    sessions: manager.claims.sid,
    providers: (await manager.get('/settings')).body.providers[0].id,
    'api-keys': (await admin.post('/admin/api-keys', { name: 'crm' })).body.id,
    roles: 'ROLE_EDITOR',
    deliveries: 'one',
    passkeys: 'one',
    identities: 'one',
    'trusted-devices': 'one',
  };

  function idFor(kind) {
    if (USER_PATHS.includes(kind)) return manager.id;
    if (ids[kind]) return ids[kind];
    const where = '`ids` in __tests__/server/permissions.test.ts';
    throw new Error(
      kind in ids
        ? `"${kind}" is undefined in ${where}. The request that creates the record was probably refused: add the fields that it needs to BODY.`
        : `Add "${kind}" to ${where}: the id of a record of the manager's.`,
    );
  }

  function send(who, route) {
    const client = { visitor: foyer.visitor(), stranger, member, manager, admin }[who];
    const [method, pattern] = route.split(' ');
    const path = pattern.replace(/([\w-]+)\/:\w+/g, (_, kind) => `${kind}/${idFor(kind)}`);
    const { consumes, body } = routes.get(route);
    return consumes ? upload(client, account) : client.request(method, path, body && BODY);
  }
  const tables = (await listTables(foyer.db)).filter((name) => !UNWATCHED.includes(name));
  const stored = async () => JSON.stringify(await Promise.all(tables.map(foyer.rows)));
  // A row without a route is reported once, by the first test.
  const rows = Object.entries(ALLOWED).filter(([route]) => routes.has(route));
  return { rows, send, stored };
}

test('the table knows every route, and no other', async () => {
  const { routes } = await startWithRoutes();
  const where = 'ALLOWED in __tests__/server/permissions.test.ts';
  const missing = [...routes.keys()].filter((route) => !(route in ALLOWED));
  // The settings of `npm run test:asvs` turn some routes off.
  const stale = isAsvsRun ? [] : Object.keys(ALLOWED).filter((route) => !routes.has(route));
  expect([
    ...missing.map((route) => `Add '${route}' to ${where}, with those who may call it`),
    ...stale.map((route) => `Delete '${route}' from ${where}: there is no such route`),
  ]).toEqual([]);
});

test('whoever a route is not for is refused, and nothing changes', async () => {
  const { rows, send, stored } = await setScene();
  const before = await stored();
  for (const [route, allowed] of rows) {
    for (const who of EVERYBODY.filter((name) => !allowed.includes(name))) {
      const { status } = await send(who, route);
      expect([route, who, status]).toEqual([route, who, who === 'visitor' ? 401 : 403]);
    }
  }
  expect(await stored()).toBe(before);
});

test.each(EVERYBODY)(
  'the %s gets through to the routes that are for them',
  async (who) => {
    let scene = await setScene();
    for (const [route] of scene.rows.filter(([, allowed]) => allowed.includes(who))) {
      const before = await scene.stored();
      const { status, body } = await scene.send(who, route);
      // The one body holds no login challenge, does not suit every form, and may break a rule.
      expect(`${route} ${status} ${body.type}`).toMatch(/ (20\d|400|409) | 401 \w*challenge/);
      if ((await scene.stored()) === before) continue;
      await cleanUp();
      scene = await setScene();
    }
  },
  120_000,
);
