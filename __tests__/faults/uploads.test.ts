import { randomBytes } from 'node:crypto';
import { MEGABYTE } from '../../src/server/shared/config/config.ts';
import { MINUTE } from '../../src/server/shared/time.ts';
import { beginUpload, createAccount, storedFiles, upload } from '../support/server/accounts.ts';
import { signUpForm } from '../support/server/client.ts';
import { startFoyer } from '../support/server/foyer.ts';
import { eventually, startServer } from '../support/server/process.ts';

async function startAccount(options) {
  const server = await startServer({}, options);
  const ada = server.visitor();
  await ada.post('/register', signUpForm('ada'));
  return { server, ada, account: await createAccount(ada) };
}

test('after a kill, a finished upload is whole and an unfinished one is swept', async () => {
  const { server, ada, account } = await startAccount();
  const content = randomBytes(MEGABYTE);
  const { id } = (await upload(ada, account, content)).body;
  beginUpload(server.url, ada, account, content);
  await eventually(() => storedFiles(server).length === 2);
  await server.kill();

  const foyer = await startFoyer(server.env);
  foyer.clock.advance(11 * MINUTE);
  await foyer.app.pruner.run();
  expect(storedFiles(foyer)).toEqual([id]);
  const { bytes } = await (await foyer.logIn('ada')).get(`${account}/files/${id}/content`);
  expect(bytes.equals(content)).toBe(true);
});

test('an upload that the disk refuses leaves nothing, and the next one works', async () => {
  const wrapper = ['prlimit', `--fsize=${4 * MEGABYTE}`];
  const { server, ada, account } = await startAccount({ wrapper });
  const refused = beginUpload(server.url, ada, account, randomBytes(6 * MEGABYTE));
  expect(await refused.finish()).toBeGreaterThanOrEqual(500);
  expect(storedFiles(server)).toEqual([]);
  expect((await upload(ada, account)).status).toBe(201);
});
