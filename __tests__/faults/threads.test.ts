import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { signUp } from '../support/faults/databases.ts';
import { startServer } from '../support/server/process.ts';
import { scratchFolder } from '../support/server/storage.ts';

test("a preloaded module that speaks on a thread's port changes no password's verdict", async () => {
  const preload = join(scratchFolder(), 'agent.cjs');
  writeFileSync(preload, "require('node:worker_threads').parentPort?.postMessage({ id: 1 });");
  const server = await startServer({ NODE_OPTIONS: `--require ${preload}` });
  await signUp(server, 'ada');

  for (let round = 0; round < 3; round++) {
    expect((await server.visitor().logIn('ada')).status).toBe(200);
    const guess = await server.visitor().post('/login', { username: 'ada', password: 'wrong' });
    expect(guess.status).toBe(401);
  }
});
