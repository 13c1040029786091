import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { freshClone, serve } from '../package/newcomer.ts';
import { cleanUp } from '../support/server/cleanup.ts';
import { button, field, heading } from './support/fixtures.ts';

test.afterEach(cleanUp);

test('an edited component is replaced in place, and an edited saga runs once', async ({ page }) => {
  test.setTimeout(240_000);
  const clone = freshClone();
  symlinkSync(resolve('node_modules'), join(clone, 'node_modules'), 'junction');
  function edit(file, from, to) {
    const path = join(clone, 'src/client/features/passwords', file);
    writeFileSync(path, readFileSync(path, 'utf8').replace(from, to));
  }
  const { url } = await serve(clone, ['npm', 'run', 'dev']);
  await expect(() => page.goto(`${url}/forgot-password`)).toPass();
  const name = field(page, 'Username or email');
  await name.fill('ada');

  edit('containers/ForgotPasswordPage.tsx', 'Reset your password', 'Edited');
  await expect(heading(page, 'Edited')).toBeVisible({ timeout: 60_000 });
  await expect(name).toHaveValue('ada');

  const reloaded = page.waitForEvent('load');
  edit('passwords.saga.ts', 'Check your inbox', 'Look in your inbox');
  await reloaded;
  const sent = [];
  page.on('request', (request) => request.url().endsWith('/reset/request') && sent.push(request));
  await name.fill('ada');
  await button(page, 'Send me a link').click();
  await expect(heading(page, 'Check your inbox')).toBeVisible();
  expect(sent).toHaveLength(1);
});
