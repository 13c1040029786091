import fc from 'fast-check';
import { MINUTE } from '../../src/server/shared/time.ts';
import { realize, requestsFor } from '../support/faults/arbitraries.ts';
import { atOnce, printCounts } from '../support/faults/counts.ts';
import { DATABASES, signUp, useDatabases } from '../support/faults/databases.ts';
import { setScene } from '../support/faults/scene.ts';
import { MULTIPART, multipart } from '../support/server/accounts.ts';
import { onCleanUp } from '../support/server/cleanup.ts';
import { startServer } from '../support/server/process.ts';
import { startProvider } from '../support/services/oidc.ts';

const seed = Number(process.env.FAULTS_SEED ?? 1);
const numRuns = Number(process.env.FAULTS_RUNS ?? 30);
const storageOn = useDatabases();

async function startWorld(database) {
  const env = { ...(await storageOn(database)), RATE_LIMITS: 'off', ACCOUNT_MEMBERS: 'open' };
  const provider = await startProvider();
  onCleanUp(provider.close);
  await provider.admit(`${env.PUBLIC_URL}/providers/oidc/callback`);
  const server = await startServer({ ...env, ...provider.settings(), TRUST_PROXY: 'loopback' });
  const [colleague, admin] = [await signUp(server, 'colleague'), await signUp(server, 'admin')];
  expect((await server.run(['users', 'promote', 'admin'])).code).toBe(0);
  await admin.prove();
  return { server, provider, colleague, admin };
}

const asText = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
/** A lone surrogate has no encoding, so its bytes go as those of a careless client would. */
const escape = (text) => (text.isWellFormed() ? encodeURIComponent(text) : '%ED%A0%80');

function send(caller, { method, path, operation }, { ids, query, body, headers }) {
  const pairs = Object.entries(query ?? {}).map((pair) => pair.map(asText).map(escape).join('='));
  const url = `${path.replace(/{\w+}/g, () => escape(ids.shift()))}?${pairs.join('&')}`;
  if (operation.requestBody?.content['multipart/form-data']) {
    const parts = Object.entries(body ?? {}).map(([name, value]) =>
      name === 'uploadedFile' ? [name, asText(value), asText(value)] : [name, asText(value)],
    );
    return caller.request(method, url, multipart(...parts), { ...headers, ...MULTIPART });
  }
  const type = { 'content-type': 'application/json' };
  return caller.request(method, url, JSON.stringify(body), { ...headers, ...type });
}

/** Gives the status of each request. */
async function tryRoute(world, route) {
  const statuses = [];
  let scene = await setScene(world, route.path);
  const property = fc.asyncProperty(requestsFor(route.path, route.operation), async (request) => {
    const caller = route.path.startsWith('/admin') ? world.admin : scene.user;
    const { status, body } = await send(caller, route, await realize(request, scene.get));
    statuses.push(status);
    expect(`${route.name} ${status}`).toMatch(/ [234]\d\d$/);
    if (status >= 400) expect(body).toMatchObject({ code: status, type: expect.any(String) });
    if (status >= 300 || route.method === 'GET') return;
    if ((await scene.user.profile()).status !== 200) scene = await setScene(world, route.path);
    else if (['POST', 'DELETE'].includes(route.method)) scene.forget();
  });
  await fc.assert(property, { seed: seed * 1000 + route.number, numRuns, endOnFailure: true });
  return statuses;
}

test.each(DATABASES)(
  'no request that is made from the schemas gets a 500 on %s',
  async (database) => {
    const world = await startWorld(database);
    const { paths } = (await world.admin.get('/openapi.json')).body;
    const routes = Object.entries(paths)
      .flatMap(([url, operations]) => Object.entries(operations).map((entry) => [url, ...entry]))
      .map(([url, verb, operation], number) => {
        const [method, path] = [verb.toUpperCase(), url.slice('/api'.length)];
        return { name: `${method} ${path}`, method, path, operation, number };
      });

    const [waiting, results] = [[...routes], new Map()];
    await atOnce(6, async () => {
      for (let route; (route = waiting.shift());)
        results.set(route.name, await tryRoute(world, route));
    });

    const statuses = [...results.values()].flat();
    const unmoved = [...results.keys()].filter((name) => !results.get(name).some((s) => s < 300));
    printCounts(`Generated requests on ${database}, seed ${seed}`, {
      routes: routes.length,
      'of them with a success': routes.length - unmoved.length,
      requests: statuses.length,
      accepted: statuses.filter((status) => status < 300).length,
      'server errors': statuses.filter((status) => status >= 500).length,
    });
    // Requests that all stopped at a login or a permission would show nothing.
    const advice = unmoved.map(
      (name) => `${name} never succeeded: add its ids to __tests__/support/faults/scene.ts`,
    );
    expect(unmoved.length < routes.length / 10 ? [] : advice).toEqual([]);
    expect(world.server.logs().filter(({ level }) => level >= 50)).toEqual([]);
  },
  numRuns * MINUTE,
);
