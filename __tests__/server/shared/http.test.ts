import { sql } from 'kysely';
import { PASSWORD } from '../../support/server/client.ts';
import { startFoyer } from '../../support/server/foyer.ts';

describe('HTTP', () => {
  test('every reply has the security headers, errors too', async () => {
    const visitor = (await startFoyer({ PUBLIC_URL: 'https://example.test' })).visitor();
    for (const path of ['/health', '/nothing', '/sessions', '/profile/%E0%A4%A']) {
      expect((await visitor.get(path)).headers).toMatchObject({
        'cache-control': 'no-store',
        'content-security-policy': "default-src 'none'; base-uri 'none'; frame-ancestors 'none'",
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
