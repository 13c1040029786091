import { once } from 'node:events';
import { createServer } from 'node:https';
import { jest } from '@jest/globals';
import { emitEvent } from '../../../src/server/features/events/emit.ts';
import { senderOf } from '../../../src/server/features/webhooks/activation.ts';
import { post } from '../../../src/server/features/webhooks/post.ts';
import { retryAllWith } from '../../../src/server/features/webhooks/webhooks.service.ts';
import { ON_COMMAND_LINE, transact } from '../../../src/server/shared/context.ts';
import { reencrypt } from '../../../src/server/shared/encryption/reencrypt.ts';
import { sealedColumnsOf } from '../../../src/server/shared/encryption/sealed-values.ts';
import { DAY, HOUR, MINUTE, SECOND } from '../../../src/server/shared/time.ts';
import { addMember, createAccount } from '../../support/server/accounts.ts';
import { onCleanUp } from '../../support/server/cleanup.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { eventually } from '../../support/server/process.ts';
import { tokenFor } from '../../support/server/recovery.ts';
import { signUpAs } from '../../support/server/seed.ts';
import { createCertificate } from '../../support/server/smtp.ts';
import { newWebhookSecret, startReceiver } from '../../support/server/webhooks.ts';

const OFF = { WEBHOOK_URL: '', WEBHOOK_SECRET: '' };
const DELIVERIES = '/admin/webhooks/deliveries';

let foyer, receiver;

beforeEach(async () => {
  receiver = await startReceiver();
});

/** The clock stands still, so that a retry is due only when the test says so. */
async function start(settings) {
  foyer = await startFoyer({ ...receiver.settings, WEBHOOK_EVENTS: 'file.*', ...settings });
  let now = Date.now();
  Object.assign(foyer.clock, { now: () => now, advance: (time) => void (now += time) });
}

const emit = (type = 'file.created', event = {}) =>
  transact(foyer.context, (tx) => emitEvent(tx, type, event));
const deliveries = () => foyer.rows('webhookDeliveries');

/** Moves the clock, makes the attempts that are then due, and returns the deliveries. */
async function send(after = 0) {
  foyer.clock.advance(after);
  await senderOf(foyer.context).run();
  return deliveries();
}

async function problems() {
  const features = await foyer.context.features();
  const found = await Promise.all(features.map((each) => each.healthProblems?.(foyer.context)));
  return found.flat().filter((problem) => problem?.code.startsWith('webhooks_'));
}

describe('a payload', () => {
  test("is signed with every secret, under the event's id, and erased once delivered", async () => {
    const secrets = [newWebhookSecret(), newWebhookSecret(16)];
    await start({ WEBHOOK_SECRET: secrets.join(', '), WEBHOOK_EVENTS: 'user.created' });
    const zoe = await foyer.signUp('zoë', { email: 'zoe@example.test' });
    expect(await send()).toMatchObject([{ status: 'delivered', sealedPayload: null }]);

    const event = (await foyer.rows('events')).find(({ topic }) => topic === 'user.created');
    expect(receiver.requests).toMatchObject([
      { id: event.id, method: 'POST', headers: { 'content-type': 'application/json' } },
    ]);
    const data = {
      id: zoe.id,
      action: 'registered',
      actor: { type: 'user', id: zoe.id },
      username: 'zoë',
      email: 'zoe@example.test',
      emailVerified: false,
      enabled: true,
      roles: ['ROLE_USER'],
    };
    const timestamp = new Date(event.createdAt).toISOString();
    for (const secret of secrets) {
      expect(receiver.verified(secret)).toEqual([{ type: 'user.created', timestamp, data }]);
    }
    expect(() => receiver.verified(newWebhookSecret())).toThrow('No matching signature');
  });

  test('has the email as it is after the change, and names one that was disowned', async () => {
    await start({ WEBHOOK_EVENTS: 'user.updated' });
    await foyer.signUp('ada');
    const token = await tokenFor(foyer, 'ada@example.test', 'not-me');
    await foyer.visitor().post('/email/disown', { token });
    await send();
    expect(receiver.verified()).toMatchObject([
      { data: { email: '', formerEmail: 'ada@example.test', emailVerified: false } },
    ]);
  });

  test('is queued for every type by default, but not if its change is rolled back', async () => {
    await start({ WEBHOOK_EVENTS: '' });
    const change = transact(foyer.context, async (tx) => {
      await emitEvent(tx, 'file.deleted', {});
      throw new Error('Refused');
    });
    await expect(change).rejects.toThrow('Refused');
    await foyer.visitor().logIn('nobody');
    await send();
    expect(receiver.verified()).toMatchObject([
      { type: 'login.failed', data: { actor: { type: 'visitor' } } },
    ]);
  });

  test('is stored encrypted, and survives a change of APP_SECRET', async () => {
    const [previous, current] = [newWebhookSecret(), newWebhookSecret()];
    await start({ APP_SECRET: previous });
    receiver.answerWith(500);
    await emit('file.created', { data: { fileName: 'diary.txt' } });
    expect(JSON.stringify(await send())).not.toContain('diary');

    await foyer.restart({ APP_SECRET: current, APP_SECRET_PREVIOUS: previous });
    const columns = sealedColumnsOf(await foyer.context.features());
    await reencrypt(foyer.db, columns, { current, previous });
    await foyer.restart({ APP_SECRET_PREVIOUS: '' });
    await send(2 * SECOND);
    expect(receiver.verified().map(({ data }) => data.fileName)).toEqual([
      'diary.txt',
      'diary.txt',
    ]);

    await foyer.db.updateTable('webhookDeliveries').set({ sealedPayload: 'damaged' }).execute();
    expect(await send(4 * SECOND)).toMatchObject([{ status: 'pending', problem: 'unreadable' }]);
    expect(receiver.requests).toHaveLength(2);
  });
});

test('an app hears that a user joined an account and was deleted, even if it was down', async () => {
  await start({ WEBHOOK_EVENTS: 'member.*, user.deleted' });
  receiver.answerWith(500);
  const [ada, bob] = [await signUpAs(foyer, 'ada'), await foyer.signUp('bob')];
  const account = await createAccount(ada);
  await addMember(foyer, ada, account, bob);
  expect((await ada.delete(`/admin/users/${bob.id}`)).status).toBe(204);
  await send();
  receiver.requests.length = 0;
  receiver.answerWith(200);
  expect((await send(2 * SECOND)).filter(({ sealedPayload }) => sealedPayload)).toEqual([]);

  const aboutBob = receiver.verified().filter(({ data }) => data.id === bob.id);
  const user = { username: 'bob', email: 'bob@example.test' };
  const member = { ...user, userId: bob.id, accountName: 'Acme', role: 'member' };
  expect(aboutBob.sort((a, b) => a.type.localeCompare(b.type))).toMatchObject([
    { type: 'member.added', data: member },
    { type: 'member.removed', data: member },
    { type: 'user.deleted', data: { ...user, actor: { type: 'admin', id: ada.id } } },
  ]);
  expect(JSON.stringify(receiver.requests)).not.toContain('argon2');
});

describe('a failed attempt', () => {
  test('is repeated within seconds, with the same id and body and a new timestamp', async () => {
    await start();
    receiver.answerWith(500);
    await emit();
    expect(await send()).toMatchObject([{ attempts: 1, problem: 'status', responseStatus: 500 }]);
    expect(await problems()).toMatchObject([{ code: 'webhooks_delayed', reason: 'status' }]);
    expect(await send(SECOND)).toMatchObject([{ attempts: 1 }]);
    expect(await send(SECOND)).toMatchObject([{ attempts: 2 }]);
    receiver.answerWith(200);
    expect(await send(4 * SECOND)).toMatchObject([{ status: 'delivered', problem: null }]);
    expect(await send(HOUR)).toMatchObject([{ attempts: 3 }]);
    expect(await problems()).toEqual([]);

    expect(receiver.verified()).toHaveLength(3);
    expect(new Set(receiver.requests.map(({ id, body }) => id + body)).size).toBe(1);
    const times = receiver.requests.map(({ headers }) => headers['webhook-timestamp']);
    expect(times.map((time) => time - times[0])).toEqual([0, 2, 6]);
  });

  test('waits as long as Retry-After asks, up to an hour', async () => {
    await start();
    receiver.answerWith(429, { 'retry-after': '60' });
    await emit();
    expect(await send()).toMatchObject([{ sendAt: foyer.clock.now() + MINUTE }]);
    receiver.answerWith(503, { 'retry-after': new Date(Date.now() + DAY).toUTCString() });
    expect(await send(MINUTE)).toMatchObject([{ sendAt: foyer.clock.now() + HOUR }]);
  });

  test('is given up after three days, can be retried, and expires', async () => {
    await start();
    receiver.answerWith(410);
    await Promise.all([emit(), emit()]);
    await send();
    expect(await send(3 * DAY - HOUR)).toMatchObject(Array(2).fill({ status: 'pending' }));
    expect(await send(HOUR)).toMatchObject(Array(2).fill({ status: 'failed', sendAt: null }));
    expect(await problems()).toMatchObject([{ code: 'webhooks_failed', count: 2 }]);
    expect(await send(DAY)).toMatchObject(Array(2).fill({ attempts: 3 }));

    receiver.answerWith(200);
    expect(await retryAllWith(foyer.context, 'failed')).toBe(2);
    expect(await send()).toMatchObject(Array(2).fill({ status: 'delivered' }));
    expect(new Set(receiver.requests.map(({ id, body }) => id + body)).size).toBe(2);
    foyer.clock.advance(7 * DAY);
    await foyer.app.pruner.run();
    expect(await deliveries()).toEqual([]);
  });

  test('follows no redirect', async () => {
    await start();
    receiver.answerWith(307, { location: `${receiver.url}/elsewhere` });
    await emit();
    expect(await send()).toMatchObject([{ status: 'pending', problem: 'redirect' }]);
    expect(receiver.requests).toMatchObject([{ path: '/hook' }]);
  });

  test("is logged without the URL's password or token, which the receiver does get", async () => {
    const WEBHOOK_URL = `${receiver.url.replace('//', '//ada:hunter2%2F@')}/hunter2?t=hunter2`;
    await start({ WEBHOOK_URL });
    const ada = await signUpAs(foyer, 'ada');
    receiver.answerWith(401);
    await emit();
    await send();
    expect(receiver.requests).toMatchObject([
      { path: '/hunter2?t=hunter2', headers: { authorization: `Basic ${btoa('ada:hunter2/')}` } },
    ]);
    await receiver.close();
    expect(await send(2 * SECOND)).toMatchObject([{ problem: 'connection', responseStatus: null }]);
    const logged = foyer.logs.filter(({ webhook }) => webhook).map(({ reason }) => reason);
    expect(logged).toEqual(['status', 'connection']);
    expect(JSON.stringify(foyer.logs)).not.toContain('hunter2');
    const { body } = await ada.get('/admin/webhooks');
    expect(body).toEqual({ origin: receiver.url, types: ['file.*'] });
  });
});

describe('one request', () => {
  const postTo = (url) =>
    post({ url, keys: [] }, { id: '1', body: '{}', sentAt: 0 }, new AbortController().signal);

  test('does not read an endless reply', async () => {
    receiver.answer = (response) => {
      const pour = () => response.write(Buffer.alloc(100_000), (error) => error || pour());
      pour();
    };
    expect(await postTo(receiver.url)).toEqual({ responseStatus: 200 });
  });

  test('times out if no reply comes', async () => {
    const arrived = new Promise((resolve) => (receiver.answer = resolve));
    jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'queueMicrotask'] });
    onCleanUp(() => jest.useRealTimers());
    const result = postTo(receiver.url);
    await arrived;
    jest.advanceTimersByTime(15 * SECOND);
    expect(await result).toEqual({ problem: 'timeout' });
  });

  test('refuses a certificate that is not trusted', async () => {
    const server = createServer(createCertificate()).listen(0, '127.0.0.1');
    onCleanUp(() => server.close());
    await once(server, 'listening');
    const result = await postTo(`https://127.0.0.1:${server.address().port}`);
    expect(result).toEqual({ problem: 'tls', errorCode: 'DEPTH_ZERO_SELF_SIGNED_CERT' });
  });
});

test('a receiver that hangs holds up no request, mail, other webhook or shutdown', async () => {
  await start({ WEBHOOK_EVENTS: 'user.created' });
  receiver.answer = () => undefined;
  await foyer.signUp('ada');
  await foyer.signUp('bob');
  await eventually(() => receiver.requests.length === 2);
  expect(await foyer.mailsTo('bob@example.test')).toHaveLength(1);

  await foyer.app.close();
  const due = { status: 'pending', problem: null, sendAt: foyer.clock.now() };
  await eventually(async () => (await deliveries()).every(({ sendAt }) => sendAt === due.sendAt));
  expect(await deliveries()).toMatchObject([due, due]);
});

test('two instances send each webhook once', async () => {
  await start();
  const other = await startFoyer(foyer.env);
  other.clock.now = foyer.clock.now;
  await transact(foyer.context, async (tx) => {
    for (let count = 0; count < 20; count++) await emitEvent(tx, 'file.created', {});
  });
  await Promise.all([send(), senderOf(other.context).run()]);
  const ids = (await deliveries()).map(({ id }) => id).sort();
  expect(ids).toHaveLength(20);
  expect(receiver.requests.map(({ id }) => id).sort()).toEqual(ids);
});

test('while webhooks are off nothing is queued, and what was pending waits for the next URL', async () => {
  await start();
  const ada = await signUpAs(foyer, 'ada');
  receiver.answerWith(500);
  await emit();
  const before = await send();

  await foyer.restart(OFF);
  await emit();
  expect(senderOf(foyer.context)).toBeUndefined();
  expect((await ada.get('/admin/webhooks')).body).toEqual({ types: ['file.*'] });
  expect((await ada.get(DELIVERIES)).body).toMatchObject([{ status: 'pending' }]);
  expect((await ada.post(`${DELIVERIES}/${before[0].id}/retry`)).status).toBe(409);
  expect(await deliveries()).toEqual(before);

  const next = await startReceiver();
  await foyer.restart(next.settings);
  await send(10 * DAY);
  expect(next.requests).toMatchObject([{ id: before[0].id }]);

  next.answerWith(500);
  await emit();
  await foyer.restart(OFF);
  foyer.clock.advance(30 * DAY);
  await foyer.app.pruner.run();
  expect(await deliveries()).toEqual([]);
});

test('a command without the settings queues what the last server to start sends', async () => {
  await start();
  const byCommand = (type) => {
    const config = { ...foyer.config, webhookUrl: undefined, webhookEvents: [] };
    const ctx = { ...foyer.context, config, cause: ON_COMMAND_LINE };
    return transact(ctx, (tx) => emitEvent(tx, type, {}));
  };
  await byCommand('file.deleted');
  await byCommand('account.deleted');
  await foyer.restart(OFF);
  await byCommand('file.created');
  expect(await deliveries()).toMatchObject([{ type: 'file.deleted' }]);
});

describe('an admin', () => {
  let ada;
  const retry = async (id) => (await ada.post(`${DELIVERIES}/${id}/retry`)).status;

  beforeEach(async () => {
    await start();
    ada = await signUpAs(foyer, 'ada');
  });

  test('lists deliveries without their payloads, and retries any but a delivered one', async () => {
    await emit();
    await send();
    receiver.answerWith(500);
    await emit('file.deleted');
    const before = await send();
    const { body } = await ada.get(DELIVERIES);
    const at = (time) => new Date(foyer.clock.now() + time).toISOString();
    const common = { id: expect.any(String), attempts: 1, lastAttemptAt: at(0), createdAt: at(0) };
    const waiting = { status: 'pending', problem: 'status', nextAttemptAt: at(2 * SECOND) };
    expect(body).toEqual([
      { ...common, ...waiting, type: 'file.deleted', responseStatus: 500 },
      { ...common, type: 'file.created', status: 'delivered', responseStatus: 204 },
    ]);
    expect((await ada.get(`${DELIVERIES}?status=delivered`)).body).toEqual([body[1]]);
    expect((await ada.get(`${DELIVERIES}/${body[0].id}`)).body).toEqual(body[0]);
    expect((await ada.get(`${DELIVERIES}?limit=1`)).headers.link).toContain('rel="next"');
    expect((await ada.get(`${DELIVERIES}?status=lost`)).status).toBe(400);

    expect([await retry(body[1].id), await retry('nothing')]).toEqual([409, 404]);
    const bob = await foyer.signUp('bob');
    expect((await bob.post(`${DELIVERIES}/${body[0].id}/retry`)).status).toBe(403);
    expect(await deliveries()).toEqual(before);
    receiver.answerWith(200);
    expect(await retry(body[0].id)).toBe(204);
    expect(await send()).toMatchObject(Array(2).fill({ status: 'delivered' }));
  });

  test('who retries during an attempt does not undo its success', async () => {
    const arrived = new Promise((resolve) => (receiver.answer = resolve));
    await emit();
    const response = await arrived;
    expect(await retry(receiver.requests[0].id)).toBe(204);
    response.end();
    expect(await send()).toMatchObject([{ status: 'delivered', attempts: 1, sendAt: null }]);
  });
});
