import { freePort } from '../../scripts/free-port.js';
import { MINUTE } from '../../src/server/shared/time.ts';
import { DATABASES, signUp, useDatabases } from '../support/faults/databases.ts';
import { PASSWORD } from '../support/server/client.ts';
import { startFoyer } from '../support/server/foyer.ts';
import { send } from '../support/server/http.ts';
import { eventually, runFoyer, startServer } from '../support/server/process.ts';
import { startReceiver } from '../support/server/webhooks.ts';

const storageOn = useDatabases();

const list = async ({ run }, ...flags) =>
  JSON.parse((await run(['webhooks', 'list', '--json', ...flags])).stdout);

test.each(DATABASES)(
  'on %s, a webhook arrives again after kill -9, and so does one that a command queued meanwhile',
  async (database) => {
    const receiver = await startReceiver();
    const env = { ...(await storageOn(database)), ...receiver.settings };
    const first = await startServer({ ...env, WEBHOOK_EVENTS: 'user.created' });
    receiver.answer = () => undefined;
    await signUp(first, 'ada');
    await first.until(() => receiver.requests.length === 1);
    await first.kill();

    receiver.answerWith(200);
    const created = await first.run(['users', 'create', 'bob', 'bob@example.test'], PASSWORD);
    expect(created.code).toBe(0);
    expect(receiver.requests).toHaveLength(1);
    // The killed server's claim would take 20 seconds to lapse, so this instance's clock is ahead.
    const second = await startFoyer(first.env);
    second.clock.advance(MINUTE);
    const isDelivered = ({ status }) => status === 'delivered';
    await eventually(async () => (await second.rows('webhookDeliveries')).every(isDelivered));

    const seen = receiver.verified().map(({ data }) => `${data.username} by ${data.actor.type}`);
    expect(seen.sort()).toEqual(['ada by user', 'ada by user', 'bob by command_line']);
    const [cutOff, ...later] = receiver.requests;
    expect(later.filter(({ id }) => id === cutOff.id)).toMatchObject([{ body: cutOff.body }]);
  },
  2 * MINUTE,
);

test('a failing receiver shows in the metrics, the doctor and the list, until a retry', async () => {
  const receiver = await startReceiver();
  receiver.answerWith(500, { 'retry-after': '3600' });
  const METRICS_PORT = await freePort();
  const settings = { ...receiver.settings, WEBHOOK_EVENTS: 'user.created', METRICS_PORT };
  const server = await startServer(settings);
  await signUp(server, 'ada');
  const { webhook: id } = await server.until(() => server.logs().find(({ webhook }) => webhook));

  const { text } = await send(`http://127.0.0.1:${METRICS_PORT}/metrics`);
  expect(text).toContain('\nfoyer_webhook_failures_total{reason="status"} 1\n');
  expect(text).toContain('\nfoyer_webhooks_queued 1\n');
  const { stdout } = await server.run(['doctor']);
  expect(stdout).toMatch(/^warning +webhooks +WEBHOOK_URL +Deliveries since .* are waiting/m);
  expect(stdout).toMatch(/^ok +webhooks +WEBHOOK_URL +http:\S+ accepts connections/m);
  expect(await list(server, '--status', 'pending')).toMatchObject([{ id, responseStatus: 500 }]);
  expect(receiver.requests).toHaveLength(1);

  const retry = (...args) => server.run(['webhooks', 'retry', ...args]);
  expect(await retry()).toMatchObject({ code: 2 });
  expect(await retry('x')).toMatchObject({ code: 1, stderr: 'There is no delivery "x".\n' });
  expect(await retry('--all-failed', '--json')).toMatchObject({ stdout: '{"queued":0}\n' });
  expect(await retry(id)).toMatchObject({ code: 0 });
  await server.until(() => receiver.requests.length >= 2);
  expect(receiver.requests[1].id).toBe(id);
  expect(await retry('--all', '--json')).toMatchObject({ stdout: '{"queued":1}\n' });
});

test('the doctor reports an unknown type and a receiver that is down, by its origin', async () => {
  const { url, settings, close } = await startReceiver();
  await close();
  const env = { ...settings, WEBHOOK_URL: `${url}/hunter2`, WEBHOOK_EVENTS: 'user.made' };
  const { code, stdout } = await runFoyer(['doctor'], { env });
  expect(code).toBe(1);
  expect(stdout).toContain('WEBHOOK_EVENTS has user.made, which matches no event type');
  expect(stdout).toContain(`The connection to ${url} failed (ECONNREFUSED)`);
  expect(stdout).not.toContain('hunter2');
});

test('without WEBHOOK_URL, the sender is not loaded', async () => {
  const { stderr } = await (await startServer({ NODE_DEBUG: 'esm' })).stop();
  expect(stderr).toContain('webhooks/webhooks.routes.js');
  expect(stderr).not.toMatch(/webhooks\/(sender|post)\.js/);
});
