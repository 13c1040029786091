import { runFoyer, startServer } from '../support/server/process.ts';
import { scratchFolder } from '../support/server/storage.ts';
import { startPwnedPasswords } from '../support/services/pwned-passwords.ts';

const [LEAKED, FRESH] = ['a phrase from a leak', 'a phrase that nobody has used'];

test('the command line refuses a breached password', async () => {
  const service = await startPwnedPasswords({ [LEAKED]: 3 });
  const { env } = await startServer(service.settings);
  const users = (input, ...args) => runFoyer(['users', ...args], { env, input });
  const refusal = { code: 1, stderr: expect.stringContaining('appeared in a data breach') };

  expect(await users(LEAKED, 'create', 'ada', 'ada@example.test')).toMatchObject(refusal);
  expect(await users(FRESH, 'create', 'ada', 'ada@example.test')).toMatchObject({ code: 0 });
  expect(await users(LEAKED, 'change-password', 'ada')).toMatchObject(refusal);
});

test('the doctor tells a working service from an incomplete, a broken and an unused one', async () => {
  const [full, empty] = [await startPwnedPasswords({ password: 9 }), await startPwnedPasswords()];
  async function verdictOn(settings) {
    const env = { DATA_DIR: scratchFolder(), ...settings };
    const { checks } = JSON.parse((await runFoyer(['doctor', '--json'], { env })).stdout);
    const { status, message } = checks.find(({ check }) => check === 'breaches');
    return `${status}: ${message}`;
  }

  expect(await verdictOn(full.settings)).toMatch(/^ok: /);
  expect(await verdictOn(empty.settings)).toMatch(/^warning: .* does not list/);
  expect(await verdictOn({ PWNED_PASSWORDS_URL: full.url })).toMatch(/^warning: .* no effect/);
  await full.close();
  expect(await verdictOn(full.settings)).toMatch(/^error: .*ECONNREFUSED/);
});
