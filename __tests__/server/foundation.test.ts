import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { sql } from 'kysely';
import { loadConfig } from '../../src/server/shared/config/config.ts';
import { reachableRoles, roleVoter } from '../../src/server/shared/roles.ts';
import { createVault } from '../../src/server/shared/vault.ts';
import { policy } from '../../src/server/shared/voters.ts';
import { PASSWORD, signUpForm } from '../support/server/client.ts';
import { startFoyer } from '../support/server/foyer.ts';

const onSqlite = { DATABASE_URL: '', APP_SECRET: '' };

describe('settings', () => {
  test('need no value, and an empty one counts as none', () => {
    expect(loadConfig({ PORT: '4000', PUBLIC_URL: '' })).toMatchObject({
      host: '127.0.0.1',
      publicUrl: 'http://localhost:4000',
      basePath: '',
      rateLimits: true,
    });
  });

  test.each([
    ['PORT', '80a'],
    ['PORT', '70000'],
    ['PUBLIC_URL', 'example.test'],
    ['PUBLIC_URL', 'https://example.test/?a=1'],
    ['DATABASE_URL', 'mysql://user:hunter2@db'],
    ['APP_SECRET', 'hunter2'],
    ['RATE_LIMITS', 'maybe'],
    ['TRUST_PROXY', '1'],
    ['CORS_ORIGINS', '*'],
    ['EMAIL_VERIFICATION', 'yes'],
    ['SMTP_URL', 'mail.example.test'],
    ['COOKIE_DOMAIN', 'other.test'],
  ])('%s=%s stops with the name and without the value', (name, value) => {
    const load = () => loadConfig({ [name]: value });
    expect(load).toThrow(new RegExp(`^${name} must be`));
    expect(load).not.toThrow('hunter2');
  });

  test('PostgreSQL needs APP_SECRET', () => {
    expect(() => loadConfig({ DATABASE_URL: 'postgres://localhost/foyer' })).toThrow('APP_SECRET');
  });
});

describe('start-up', () => {
  test('stops when APP_SECRET has changed, and works again with the old one', async () => {
    const foyer = await startFoyer({ APP_SECRET: 'the first of two secrets' });
    const ada = await foyer.signUp('ada');
    await expect(foyer.restart({ APP_SECRET: 'the second of two secrets' })).rejects.toThrow(
      /^APP_SECRET is not/,
    );
    await foyer.restart({ APP_SECRET: 'the first of two secrets' });
    expect((await ada.refresh()).status).toBe(200);
  });

  test('refuses a database from a newer release', async () => {
    const foyer = await startFoyer();
    await foyer.db.insertInto('migrations').values({ name: '999-later' }).execute();
    await expect(foyer.restart()).rejects.toThrow('newer release');
  });

  test('keeps the secret and the database from other users of the machine', async () => {
    const { config } = await startFoyer(onSqlite);
    for (const name of ['secret', 'foyer.db'])
      expect(statSync(join(config.dataDir, name)).mode & 0o077).toBe(0);
  });
});

describe('SQLite', () => {
  test('writes ahead, with full sync', async () => {
    const { db } = await startFoyer(onSqlite);
    const { rows } = await sql`select * from pragma_journal_mode, pragma_synchronous`.execute(db);
    expect(rows).toEqual([{ journalMode: 'wal', synchronous: 2 }]);
  });

  test('while another connection holds the write lock, reads go on and writes wait', async () => {
    const foyer = await startFoyer(onSqlite);
    const ada = await foyer.signUp('ada');
    const other = new Database(join(foyer.config.dataDir, 'foyer.db')).exec('begin immediate');

    const signUp = foyer.visitor().post('/register', signUpForm('bob'));
    expect(await Promise.race([signUp, sleep(200, 'waiting')])).toBe('waiting');
    expect((await ada.profile()).status).toBe(200);
    other.exec('commit').close();
    expect((await signUp).status).toBe(201);
  });
});

describe('HTTP', () => {
  test('every reply has the security headers, errors too', async () => {
    const visitor = (await startFoyer({ PUBLIC_URL: 'https://example.test' })).visitor();
    for (const path of ['/health', '/nothing', '/sessions', '/profile/%E0%A4%A']) {
      expect((await visitor.get(path)).headers).toMatchObject({
        'cache-control': 'no-store',
        'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
        'strict-transport-security': 'max-age=31536000; includeSubDomains',
        'x-content-type-options': 'nosniff',
      });
    }
  });

  test('only the listed origins may read replies', async () => {
    const visitor = (await startFoyer({ CORS_ORIGINS: 'https://app.example.test' })).visitor();
    const allowed = async (origin) => {
      const { headers } = await visitor.request('OPTIONS', '/login', undefined, {
        origin,
        'access-control-request-method': 'POST',
      });
      return headers['access-control-allow-origin'];
    };
    expect(await allowed('https://app.example.test')).toBe('https://app.example.test');
    expect(await allowed('https://other.test')).toBeUndefined();
  });

  test('odd bodies and URLs get a 4xx in the usual shape', async () => {
    const ada = await (await startFoyer()).signUp('ada');
    const json = { 'content-type': 'application/json' };
    const replies = [
      await ada.post('/login', { username: 'x'.repeat(100_001), password: 'x' }),
      ...(await Promise.all(
        ['', 'null', '[]', '"text"', '{"__proto__": {}}'].map((body) =>
          ada.post('/login', body, json),
        ),
      )),
      await ada.delete('/sessions/a%00b'),
      await ada.get('/profile/%E0%A4%A'),
      await ada.get('/activity?limit=many'),
      await ada.get('/activity?after=nonsense'),
    ];
    expect(replies.map(({ body }) => body.code)).toEqual([413, ...Array(9).fill(400)]);
  });

  test('a failure is logged, and the reply tells nothing of it', async () => {
    const foyer = await startFoyer();
    const ada = await foyer.signUp('ada');
    await sql`drop table events`.execute(foyer.db);

    expect((await ada.get('/activity')).body).toEqual({
      code: 500,
      type: 'internal_error',
      message: 'Something went wrong on our side.',
    });
    expect(foyer.logs.find(({ err }) => err)?.err.message).toContain('events');
  });

  test('requests are logged with an id, and without secrets', async () => {
    const foyer = await startFoyer({ LOG_LEVEL: 'debug' });
    const ada = await foyer.signUp('ada');
    await ada.get('/sessions?code=hunter2', { 'x-request-id': 'from-the-proxy' });

    expect(foyer.logs.at(-1)).toMatchObject({
      reqId: 'from-the-proxy',
      path: '/api/sessions',
      status: 200,
      userId: ada.id,
    });
    for (const secret of [PASSWORD, ada.token, ada.cookies.foyer_session, 'hunter2']) {
      expect(JSON.stringify(foyer.logs)).not.toContain(secret);
    }
  });

  test('under a base path, requests work with or without it, and pages link to the next', async () => {
    const foyer = await startFoyer({ PUBLIC_URL: 'https://example.test/id/' });
    const ada = await foyer.signUp('ada');
    for (let n = 0; n < 4; n++) await ada.logIn('ada');

    const pages = [];
    for (let url = '/api/activity?limit=2'; url;) {
      const reply = await foyer.app.inject({
        url,
        headers: { authorization: `Bearer ${ada.token}` },
      });
      pages.push(reply.json());
      url = /^<https:\/\/example\.test(\/id\/.+)>; rel="next"$/.exec(reply.headers.link)?.[1];
    }
    expect(pages.map((page) => page.length)).toEqual([2, 2, 1]);
    expect(pages.flat()).toEqual((await ada.get('/activity')).body);
  });

  test('OpenAPI describes the routes', async () => {
    const { body } = await (await startFoyer()).visitor().get('/openapi.json');
    expect(body.openapi).toBe('3.1.0');
    expect(body.paths['/api/login'].post).toMatchObject({
      security: [],
      requestBody: {
        content: { 'application/json': { schema: { required: ['username', 'password'] } } },
      },
    });
    expect(body.paths['/api/profile/{id}'].get.security).toEqual([{ token: [] }]);
  });
});

describe('voters', () => {
  const [grant, deny, abstain] = ['grant', 'deny', 'abstain'];

  test.each([
    [[], false, false, false],
    [[abstain, abstain], false, false, false],
    [[grant, abstain], true, true, true],
    [[grant, deny], true, false, false],
    [[grant, grant, deny], true, true, false],
    [[deny, abstain], false, false, false],
  ])('%j is %s if affirmative, %s by consensus and %s if unanimous', (votes, ...expected) => {
    const voters = votes.map((vote) => () => vote);
    const strategies = ['affirmative', 'consensus', 'unanimous'];
    expect(strategies.map((strategy) => policy(strategy, voters)({}, 'read', {}))).toEqual(
      expected,
    );
  });

  test('a role includes those below it', () => {
    expect(reachableRoles(['ROLE_SUPER_ADMIN'])).toEqual([
      'ROLE_SUPER_ADMIN',
      'ROLE_ADMIN',
      'ROLE_USER',
    ]);
    expect(roleVoter({ roles: ['ROLE_ADMIN'] }, 'ROLE_USER')).toBe(grant);
    expect(roleVoter({ roles: [] }, 'ROLE_ADMIN')).toBe(deny);
    expect(roleVoter({ roles: ['ROLE_ADMIN'] }, 'edit')).toBe(abstain);
  });
});

test('what is sealed opens only unaltered, for its purpose and with its secret', () => {
  const vault = createVault('one secret');
  const sealed = vault.seal('mail', 'grüße');
  expect(vault.open('mail', sealed)).toBe('grüße');
  expect(() => vault.open('signing key', sealed)).toThrow();
  expect(() => vault.open('mail', `${sealed}AAAA`)).toThrow();
  expect(() => createVault('another').open('mail', sealed)).toThrow();
});
