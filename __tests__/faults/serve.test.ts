import { once } from 'node:events';
import { connect } from 'node:net';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { freePort } from '../../scripts/free-port.js';
import { onCleanUp } from '../support/server/cleanup.ts';
import { signUpForm } from '../support/server/client.ts';
import { send } from '../support/server/http.ts';
import { eventually, runFoyer, startServer } from '../support/server/process.ts';
import { scratchFolder } from '../support/server/storage.ts';

async function openConnection({ env }) {
  const socket = connect(env.PORT, '127.0.0.1').setEncoding('utf8');
  onCleanUp(() => socket.destroy());
  await once(socket, 'connect');
  return socket.on('error', () => undefined);
}

/** Gives a sign-up that the server has begun, and the function that sends its body. */
async function beginSignUp(server) {
  const [socket, body] = [await openConnection(server), JSON.stringify(signUpForm('ada'))];
  socket.write(
    'POST /api/register HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\n' +
      `Content-Type: application/json\r\nContent-Length: ${body.length}\r\n\r\n`,
  );
  await once(socket, 'data');
  return async () => (socket.write(body), (await once(socket, 'data'))[0]);
}

const gaveUp = (server) => server.logs().some(({ msg }) => msg.startsWith('Stopped before'));

test('a stop finishes the request in flight, and waits for no idle connection', async () => {
  const server = await startServer();
  await openConnection(server);
  const finish = await beginSignUp(server);

  server.child.kill('SIGTERM');
  await eventually(() => send(`${server.url}/api/health`).then(() => false, Boolean));
  server.child.kill('SIGTERM');
  expect(await finish()).toMatch(/^HTTP\/1.1 201/);
  expect(await server.ended).toMatchObject({ code: 0, stderr: '' });
  expect(gaveUp(server)).toBe(false);

  const restarted = await startServer(server.env);
  expect((await restarted.visitor().logIn('ada')).status).toBe(200);
});

test('a stop does not wait for ever for a request that never ends', async () => {
  const server = await startServer();
  await beginSignUp(server);
  expect((await server.stop()).code).toBe(0);
  expect(gaveUp(server)).toBe(true);
});

test('a port that is taken gets a one-line message, also with no command', async () => {
  const { env } = await startServer();
  const taken = (setting) => ({
    code: 1,
    stderr: `Port ${env.PORT} is in use. Stop what is using it, or set ${setting} to another.\n`,
  });
  expect(await runFoyer([], { env })).toMatchObject(taken('PORT'));
  const metrics = { ...env, PORT: await freePort(), METRICS_PORT: env.PORT };
  expect(await runFoyer(['serve'], { env: metrics })).toMatchObject(taken('METRICS_PORT'));
});

test('a database from a newer release is refused', async () => {
  const { env, stop } = await startServer({ DATA_DIR: scratchFolder() });
  await stop();
  const db = new Database(join(env.DATA_DIR, 'foyer.db'));
  db.exec("insert into migrations values ('999-later')").close();
  expect(await runFoyer(['serve'], { env })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^This database comes from a newer release of Foyer.*\n$/),
  });
});
