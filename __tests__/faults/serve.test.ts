import { signUpForm } from '../support/server/client.ts';
import { runFoyer, startServer } from '../support/server/process.ts';

test('a login outlives a restart', async () => {
  const first = await startServer();
  const ada = first.visitor();
  expect((await ada.post('/register', signUpForm('ada'))).status).toBe(201);
  expect(await first.stop()).toMatchObject({ code: 0, stderr: '' });

  await startServer(first.env);
  expect((await ada.refresh()).status).toBe(200);
  expect((await ada.profile()).body.username).toBe('ada');
});

test('a port that is taken gets a one-line message', async () => {
  const { env } = await startServer();
  expect(await runFoyer(['serve'], { env })).toMatchObject({
    code: 1,
    stderr: `Port ${env.PORT} is in use. Stop what is using it, or set PORT to another.\n`,
  });
});
