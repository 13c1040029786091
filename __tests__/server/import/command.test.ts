import { spawnSync } from 'node:child_process';
import { createProgress } from '../../../src/server/features/import/progress.ts';
import { freshStorage } from '../../support/server/storage.ts';
import { FOS_TABLE, saved } from './import-support.ts';

test('foyer users import reports, and its exit code tells whether it was refused', async () => {
  const env = { ...process.env, ...(await freshStorage()) };
  const run = (...args) =>
    spawnSync(
      process.execPath,
      ['--import', 'tsx', 'src/server/cli.ts', 'users', 'import', ...args],
      { env, encoding: 'utf8' },
    );
  const file = saved(`${FOS_TABLE}Total\n`);

  expect(run(file)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /^Line 9: .*\nColumns left out: .*last_login.*\nNothing was imported/,
    ),
  });
  expect(run(file, '--skip-bad-rows', '--dry-run')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Would import 7 users.'),
  });
  expect(run(file, '--skip-bad-rows')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(
      'Imported 7 users.\nOf those, disabled: 1 user.\nSkipped: 1 bad row.',
    ),
  });
}, 120_000);

test.each([true, false])('the progress bar is drawn only on a terminal: %s', (isTTY) => {
  const written = [];
  const progress = createProgress({ isTTY, write: (text) => written.push(text) });
  progress.reading(0.5);
  progress.reading(0.501);
  progress.clear();

  const drawn = [`\r\x1b[KReading ${'█'.repeat(15)}${'░'.repeat(15)} 50%`, '\r\x1b[K'];
  expect(written).toEqual(isTTY ? drawn : []);
});
