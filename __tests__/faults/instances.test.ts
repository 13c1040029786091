import { randomBytes } from 'node:crypto';
import { jest } from '@jest/globals';
import { decodeProtectedHeader } from 'jose';
import { openDatabase } from '../../src/server/db/connection.ts';
import { migrations } from '../../src/server/db/migrations/index.ts';
import { loadConfig } from '../../src/server/shared/config/config.ts';
import { MINUTE } from '../../src/server/shared/time.ts';
import { atOnce, printCounts, tally } from '../support/faults/counts.ts';
import { DATABASES, signUp, useDatabases } from '../support/faults/databases.ts';
import { createAccount, storedFiles, upload } from '../support/server/accounts.ts';
import { onCleanUp } from '../support/server/cleanup.ts';
import { PASSWORD } from '../support/server/client.ts';
import { send } from '../support/server/http.ts';
import { eventually, runFoyer, startServer } from '../support/server/process.ts';
import { startSmtp } from '../support/server/smtp.ts';

jest.setTimeout(3 * MINUTE);
const storageOn = useDatabases();

/** The same browser, whose next request goes to this instance. */
const at = (server, { token, cookies }) => Object.assign(server.visitor(), { token, cookies });
const keyOf = ({ token }) => decodeProtectedHeader(token).kid;

async function rowsOf(env, table) {
  const db = await openDatabase(loadConfig(env));
  onCleanUp(() => db.destroy());
  return () => db.selectFrom(table).selectAll().execute();
}

async function publishedKeys({ url }) {
  const { keys } = JSON.parse((await send(`${url}/.well-known/jwks.json`)).text);
  return keys.map(({ kid }) => kid);
}

describe.each(DATABASES)('on %s', (database) => {
  test('four instances that start at once migrate once, and share one key', async () => {
    const env = await storageOn(database);
    const servers = await atOnce(4, () => startServer(env));
    const ada = await signUp(servers[0], 'ada');

    for (const server of servers) {
      const browser = at(server, ada);
      expect((await browser.profile()).status).toBe(200);
      expect((await browser.refresh()).status).toBe(200);
      expect(await publishedKeys(server)).toEqual([keyOf(ada)]);
    }
    const applied = await (await rowsOf(env, 'migrations'))();
    expect(applied.map(({ name }) => name).sort()).toEqual(Object.keys(migrations));
  });

  test('a changed APP_SECRET stops start-up with one line, and harms nothing', async () => {
    const first = await startServer(await storageOn(database));
    const ada = await signUp(first, 'ada');
    await first.stop();

    const env = { ...first.env, APP_SECRET: 'another secret by mistake' };
    expect(await runFoyer(['serve'], { env })).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^APP_SECRET is not the one .*\n$/),
    });
    await startServer(first.env);
    expect((await ada.profile()).status).toBe(200);
  });
});

describe('two instances on one PostgreSQL', () => {
  async function startTwo(settings) {
    const env = { ...(await storageOn('PostgreSQL')), ...settings };
    return atOnce(2, () => startServer(env));
  }

  test('share a logout and a key rotation', async () => {
    const [one, other] = await startTwo();
    const ada = await signUp(one, 'ada');
    const [old, renewed] = [at(other, ada), at(other, ada)];
    expect((await old.profile()).status).toBe(200);

    const { kid } = JSON.parse((await one.run(['keys', 'rotate', '--json'])).stdout);
    await renewed.refresh();
    expect(keyOf(renewed)).toBe(kid);
    expect((await at(one, renewed).profile()).status).toBe(200);
    expect((await old.profile()).status).toBe(200);
    expect(await publishedKeys(other)).toEqual([kid, keyOf(old)]);

    expect((await ada.post('/logout')).status).toBe(204);
    expect((await renewed.profile()).status).toBe(401);
  });

  test("share the limits on a stranger's guesses, and the user still logs in", async () => {
    const servers = await startTwo({ TRUST_PROXY: 'loopback' });
    const ada = await signUp(servers[0], 'ada');
    const logIn = async (browser, password, address) =>
      (await browser.post('/login', { username: 'ada', password }, { 'x-forwarded-for': address }))
        .status;
    const guess = (n, address) => logIn(servers[n % 2].visitor(), 'wrong', address);

    expect(tally(await atOnce(20, (n) => guess(n, '192.0.2.1')))).toEqual({ 401: 10, 429: 10 });
    const fromAnywhere = await atOnce(50, (n) => guess(n, `198.51.100.${n}`));
    expect(tally(fromAnywhere)).toEqual({ 401: 40, 429: 10 });
    expect(await logIn(at(servers[1], ada), PASSWORD, '192.0.2.1')).toBe(200);
  });

  test('send each queued mail once', async () => {
    const smtp = Object.assign(await startSmtp(), { mood: 'down' });
    const servers = await startTwo({ SMTP_URL: smtp.url });
    const ada = await signUp(servers[0], 'ada');
    const account = await createAccount(ada);
    const invite = (group) =>
      atOnce(20, async (n) => {
        const email = `${group}${n}@example.test`;
        await at(servers[n % 2], ada).post(`${account}/invitations`, { email });
        return email;
      });
    const guests = await invite('delayed');
    smtp.mood = 'fine';
    guests.push(...(await invite('prompt')));

    const queued = await rowsOf(servers[0].env, 'mails');
    await eventually(async () => (await queued()).length === 0);
    await Promise.all(servers.map(({ stop }) => stop()));
    const received = smtp.received.flatMap(({ recipients }) => recipients);
    printCounts('Two instances', { 'mails queued': guests.length + 1, received: received.length });
    expect(received.sort()).toEqual(['ada@example.test', ...guests].sort());
  });

  test('share files through their folder, and the loss of one costs nothing', async () => {
    const [one, other] = await startTwo();
    const ada = await signUp(one, 'ada');
    const [account, content] = [await createAccount(ada), randomBytes(300_000)];
    const file = `${account}/files/${(await upload(ada, account, content)).body.id}`;
    await one.kill();

    expect((await at(other, ada).get(`${file}/content`)).bytes.equals(content)).toBe(true);
    expect((await at(other, ada).delete(file)).status).toBe(204);
    expect(storedFiles(one)).toEqual([]);
  });

  test('keep one of two managers who leave at once', async () => {
    const servers = await startTwo({ ACCOUNT_MEMBERS: 'open' });
    const managers = await atOnce(2, (n) => signUp(servers[n], `manager${n}`));
    const users = managers.map(({ id }) => ({ id }));
    for (let round = 0; round < 10; round++) {
      const { body } = await managers[0].post('/accounts', { name: 'Acme', users });
      await upload(managers[0], `/accounts/${body.id}`);
      const replies = await atOnce(2, (n) =>
        managers[n].delete(`/accounts/${body.id}/members/${users[n].id}`),
      );
      expect(replies.map(({ status }) => status).sort()).toEqual([204, 409]);
    }
  });
});
