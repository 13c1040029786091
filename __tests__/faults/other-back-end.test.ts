import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { decodeProtectedHeader } from 'jose';
import { freePort } from '../../scripts/free-port.js';
import { signUpForm } from '../support/server/client.ts';
import { send } from '../support/server/http.ts';
import { eventually, launch, startServer } from '../support/server/process.ts';
import { scratchFolder } from '../support/server/storage.ts';

/** Runs the example in the docs, as it stands there. */
async function startExample(FOYER_URL) {
  const [, code] = /```js\n(.*?)```/s.exec(readFileSync('docs/other-apps.md', 'utf8'));
  const [cwd, PORT] = [scratchFolder(), await freePort()];
  writeFileSync(join(cwd, 'example.mjs'), code);
  symlinkSync(resolve('node_modules'), join(cwd, 'node_modules'));
  const example = launch([process.execPath, 'example.mjs'], { cwd, env: { FOYER_URL, PORT } });
  const ask = (token) =>
    send(`http://127.0.0.1:${PORT}`, { headers: token && { authorization: `Bearer ${token}` } });
  await example.until(() => ask().catch(() => false));
  return ask;
}

test('the documented back end accepts real tokens only, across a rotation', async () => {
  const PORT = await freePort();
  const foyer = await startServer({ PORT, PUBLIC_URL: `http://127.0.0.1:${PORT}` });
  const ask = await startExample(foyer.url);
  const ada = foyer.visitor();
  await ada.post('/register', signUpForm('ada'));
  const oldToken = ada.token;
  expect(await ask(oldToken)).toMatchObject({ status: 200, text: 'Hello, ada\n' });

  const [header, , signature] = oldToken.split('.');
  const claims = Buffer.from(JSON.stringify({ ...ada.claims, username: 'bob' }));
  for (const token of [
    undefined,
    'junk',
    `${header}.${claims.toString('base64url')}.${signature}`,
  ]) {
    expect((await ask(token)).status).toBe(401);
  }

  const { kid } = JSON.parse((await foyer.run(['keys', 'rotate', '--json'])).stdout);
  expect((await ada.profile()).status).toBe(200);
  await ada.refresh();
  expect(decodeProtectedHeader(ada.token).kid).toBe(kid);
  await eventually(async () => (await ask(ada.token)).status === 200);
  expect((await ask(oldToken)).status).toBe(200);

  const delayed = JSON.parse((await foyer.run(['keys', 'rotate', '--delay=600', '--json'])).stdout);
  expect((await send(`${foyer.url}/.well-known/jwks.json`)).text).toContain(delayed.kid);
  expect(Date.parse(delayed.signsFrom) - Date.now()).toBeGreaterThan(500_000);

  await foyer.run(['keys', 'rotate', '--revoke']);
  await eventually(async () => (await ada.profile()).status === 401);
  expect((await ada.refresh()).status).toBe(200);
}, 60_000);
