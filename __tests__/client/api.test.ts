import { describe, expect, jest, test } from '@jest/globals';
import { createApi, path } from '../../src/client/shared/connectivity/api.ts';
import { defaultSettings } from '../../src/client/shared/settings/settings.ts';
import { fakeServer, held, offline, refusal, reply } from '../support/client/fakeServer.ts';

const onlyFresh = ({ headers }) =>
  headers.Authorization === 'Bearer fresh' ? 'data' : refusal(401, 'Expired JWT Token');

function start(routes) {
  const server = fakeServer({
    'POST /token/refresh': { token: 'fresh' },
    'GET /data': onlyFresh,
    ...routes,
  });
  const api = createApi(defaultSettings, server.transport);
  const listener = jest.fn();
  api.tokens.set('stale');
  api.tokens.listen(listener);
  return { api, server, listener };
}

const turn = () => new Promise((resolve) => setTimeout(resolve));

describe('a request', () => {
  test('is JSON with the token, unless it is public', async () => {
    const { api, server } = start({ 'PUT /data': reply(204), 'POST /logout': reply(204) });
    expect(
      (await api.put('/data', { a: 1 }, { headers: { 'If-Match': '"1"' } })).body,
    ).toBeUndefined();
    await api.post('/logout', undefined, { public: true });

    const Accept = 'application/json';
    const headers = {
      Accept,
      'Content-Type': Accept,
      Authorization: 'Bearer stale',
      'If-Match': '"1"',
    };
    expect(server.requests).toEqual([
      { route: 'PUT /data', body: { a: 1 }, headers },
      { route: 'POST /logout', headers: { Accept } },
    ]);
  });

  test.each([
    [{ publicUrl: 'https://example.test/id' }, '/id/api/data'],
    [{ externalApi: 'https://api.example.test/v1' }, 'https://api.example.test/v1/data'],
  ])('under %j goes to %s', async (settings, url) => {
    const transport = jest.fn(() => Promise.resolve(reply(204)));
    await createApi({ ...defaultSettings, ...settings }, transport).get('/data', { public: true });
    expect(transport).toHaveBeenCalledWith(url, expect.anything());
  });

  test('has the values in its path escaped', () => {
    expect(path`/posts/${'../a?b'}/x`).toBe('/posts/..%2Fa%3Fb/x');
  });

  test('that is refused for another reason than its token is not sent again', async () => {
    const { api, server } = start({ 'GET /data': refusal(400, 'No', { type: 'nope' }) });
    const error = { message: 'No', statusCode: 400, body: { type: 'nope' } };
    await expect(api.get('/data')).rejects.toMatchObject(error);
    expect(server.requests).toHaveLength(1);
  });
});

describe('an expired token', () => {
  test('is renewed once for three calls, even one that is refused late', async () => {
    const late = held();
    const { api, server } = start({
      'GET /slow': (request) =>
        request.headers.Authorization === 'Bearer stale' ? late() : 'data',
    });
    const slow = api.get('/slow');
    const replies = await Promise.all([api.get('/data'), api.get('/data')]);
    late.answer(refusal(401, 'Expired JWT Token'));

    expect([...replies, await slow].map(({ body }) => body)).toEqual(['data', 'data', 'data']);
    expect(server.sent('POST /token/refresh')).toHaveLength(1);
  });

  test('is not renewed in a loop when the new one is refused too', async () => {
    const { api, server } = start({ 'GET /data': refusal(401, 'Invalid JWT Token') });
    await expect(api.get('/data')).rejects.toMatchObject({ statusCode: 401 });
    expect(server.requests).toHaveLength(3);
  });

  test.each([
    ['is lost', offline],
    ['gets 502', reply(502)],
    ['gets 429', refusal(429, 'Slow down')],
  ])('keeps the session when the renewal %s', async (_, failure) => {
    const { api, server, listener } = start({ 'POST /token/refresh': failure });
    await expect(api.get('/data')).rejects.toThrow();
    expect(listener).not.toHaveBeenCalled();

    server.routes['POST /token/refresh'] = { token: 'fresh' };
    expect((await api.get('/data')).body).toBe('data');
  });

  test.each([undefined, "another user's"])(
    'is forgotten if the token becomes %s during the renewal',
    async (token) => {
      const renewal = held();
      const { api, server, listener } = start({ 'POST /token/refresh': renewal });
      const call = api.get('/data');
      await turn();
      api.tokens.set(token);
      renewal.answer({ token: 'fresh' });

      await expect(call).rejects.toMatchObject({ statusCode: 401 });
      expect(listener).not.toHaveBeenCalled();
      expect(server.sent('GET /data')).toHaveLength(1);
    },
  );
});

test('after a logout, a stray call does not use the cookie to sign back in', async () => {
  const { api, server } = start();
  api.tokens.set(undefined);
  await expect(api.get('/data')).rejects.toMatchObject({ statusCode: 401 });
  expect(server.requests).toEqual([]);
});
