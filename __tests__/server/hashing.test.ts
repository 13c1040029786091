import { readdirSync } from 'node:fs';
import { getPriority } from 'node:os';
import { verify } from '@node-rs/argon2';
import {
  stopThreads,
  THREADS,
  verifyArgon2,
} from '../../src/server/features/auth/hashing-threads.ts';
import { hashPassword, verifyPassword } from '../../src/server/features/auth/hashing.ts';

const PASSWORD = 'orchard lantern 42';

test("a thread's hash is the library's own", async () => {
  expect(await verify(await hashPassword(PASSWORD), PASSWORD)).toBe(true);
});

test('of many checks at once, each gets its own answer, and a broken hash fails alone', async () => {
  const stored = await hashPassword(PASSWORD);
  const checks = {
    true: () => verifyPassword(stored, PASSWORD),
    false: () => verifyPassword(stored, 'another'),
    broken: () => verifyPassword('$argon2id$cut-off', PASSWORD).catch(() => 'broken'),
  };
  const asked = Array.from(
    { length: 20 },
    (_, n) => ['true', 'false', 'broken'][(n * n + (n >> 1)) % 3],
  );
  expect((await Promise.all(asked.map((kind) => checks[kind]()))).map(String)).toEqual(asked);
});

test('a thread that ends fails its calls, and another takes its place', async () => {
  const stored = await hashPassword(PASSWORD);
  const slow = verifyArgon2(stored.replace('t=2', 't=40'), PASSWORD).catch(
    (error) => error.message,
  );
  await stopThreads();
  expect(await slow).toBe('A hashing thread was stopped.');
  expect(await verifyPassword(stored, PASSWORD)).toBe(true);
});

const withTwoThreads = THREADS > 1 ? test : test.skip;

withTwoThreads(
  'no check waits behind an imported hash while another thread can take it',
  async () => {
    const stored = await hashPassword(PASSWORD);
    const imported = verifyPassword(stored.replace('t=2', 't=300'), PASSWORD).catch(
      () => 'stopped',
    );
    const others = Promise.all(Array.from({ length: 4 }, () => verifyPassword(stored, PASSWORD)));
    expect(await Promise.race([imported, others])).toEqual([true, true, true, true]);
    await stopThreads();
  },
);

const onLinux = process.platform === 'linux' ? test : test.skip;

onLinux('a hashing thread gives way to the event loop', async () => {
  await hashPassword(PASSWORD);
  const priorities = readdirSync('/proc/self/task').map((id) => getPriority(Number(id)));
  expect(priorities).toContain(Math.min(getPriority(process.ppid) + 5, 19));
  expect(getPriority()).toBe(getPriority(process.ppid));
});
