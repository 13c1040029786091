import { freePort } from '../../scripts/free-port.js';
import { startPostgres } from '../support/postgres.ts';
import { onCleanUp } from '../support/server/cleanup.ts';
import { signUpForm } from '../support/server/client.ts';
import { send } from '../support/server/http.ts';
import { eventually, startServer } from '../support/server/process.ts';
import { freshStorage } from '../support/server/storage.ts';

async function startMeasured(settings) {
  const METRICS_PORT = await freePort();
  const server = await startServer({ METRICS_PORT, RATE_LIMITS: 'off', ...settings });
  async function scrape() {
    const { text } = await send(`http://127.0.0.1:${METRICS_PORT}/metrics`);
    const samples = text.matchAll(/^(\w\S*) (\S+)$/gm);
    return Object.fromEntries([...samples].map(([, name, value]) => [name, Number(value)]));
  }
  return { server, scrape };
}

test('requests are counted by route, and no URL adds a series', async () => {
  const { server, scrape } = await startMeasured();
  for (const id of ['one', 'two', 'three']) {
    await server.visitor().get(`/profile/${id}?q=${id}`);
    await server.visitor().get(`/${id}`);
    await server.visitor().request('PURGE', `/${id}`);
  }
  const metrics = await scrape();
  const counts = Object.entries(metrics).filter(([name]) => /^foyer_http.*_count/.test(name));
  expect(counts.map(([name, count]) => [/{.*}/.exec(name)[0], count])).toEqual([
    ['{method="GET",route="/api/profile/:id",status="401"}', 3],
    ['{method="GET",route="/api/*",status="404"}', 3],
    ['{method="other",route="none",status="404"}', 3],
  ]);
  expect(metrics.process_resident_memory_bytes).toBeGreaterThan(0);
  expect((await send(`${server.url}/metrics`)).text).not.toContain('foyer_http');
});

test('the queues of mail and of hashes show', async () => {
  const SMTP_URL = `smtp://127.0.0.1:${await freePort()}`;
  const { server, scrape } = await startMeasured({ SMTP_URL });
  expect(await scrape()).toMatchObject({ foyer_mails_queued: 0, foyer_password_hashes_waiting: 0 });

  await server.visitor().post('/register', signUpForm('ada'));
  const metrics = await scrape();
  expect(metrics.foyer_mails_queued).toBe(1);
  expect(metrics.foyer_oldest_mail_age_seconds).toBeGreaterThan(0);

  const logins = Array.from({ length: 40 }, () => server.visitor().logIn('nobody'));
  await eventually(async () => (await scrape()).foyer_password_hashes_waiting > 0);
  await Promise.all(logins);
  expect((await scrape()).foyer_password_hashes_waiting).toBe(0);
});

test('a scrape answers while the database does not', async () => {
  const postgres = await startPostgres();
  onCleanUp(postgres.remove);
  const { scrape } = await startMeasured(await freshStorage(postgres.url));
  expect(await scrape()).toMatchObject({ foyer_database_up: 1, foyer_mails_queued: 0 });
  await postgres.stop();
  onCleanUp(postgres.start);
  expect(await scrape()).toMatchObject({ foyer_database_up: 0 });
}, 60_000);

test('without METRICS_PORT, the library is not even loaded', async () => {
  const { stderr } = await (await startServer({ NODE_DEBUG: 'esm' })).stop();
  expect(stderr).toContain('node_modules/fastify/');
  expect(stderr).not.toContain('prom-client');
});
