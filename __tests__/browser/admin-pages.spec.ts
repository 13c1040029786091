import { readFile } from 'node:fs/promises';
import { parse } from 'csv-parse/sync';
import { listen } from '../support/services/loopback.ts';
import {
  button,
  expect,
  expectAccessible,
  field,
  heading,
  test as base,
} from './support/fixtures.ts';

const test = base.extend({
  /** A signed-in admin, on the overview. */
  ada: async ({ page, foyer, signUp }, use) => {
    const ada = await signUp('ada');
    expect(await foyer.command('users', 'promote', 'ada')).toBe(0);
    await page.goto('/admin/overview');
    await use(ada);
  },
});

const link = (page, name) => page.getByRole('link', { name, exact: true });

test.describe('14 hours ahead of UTC', () => {
  const timeZone = 'Pacific/Kiritimati';
  test.use({ timezoneId: timeZone });

  test('an admin follows a failed login from the chart to a CSV file', async ({
    page,
    request,
    ada,
  }) => {
    await request.post('/api/login', { data: { username: ada.username, password: 'wrong' } });
    await page.reload();
    await expect(page.getByText('No mail is being sent')).toBeVisible();
    const chart = page.getByRole('slider', { name: 'Failed logins by day' });
    await chart.press('Home');
    await expect(chart).toHaveAttribute('aria-valuetext', /: 0$/);
    await page.locator('.chart-plot').last().hover();
    await expect(chart).toHaveValue(/^1[45]$/);
    await page.getByText('Show as a table').click();
    await expect(page.getByRole('cell', { name: '1', exact: true })).toHaveCount(2);
    await expectAccessible(page);

    await link(page, 'See the log of failed logins').click();
    await expect(field(page, 'Type')).toHaveValue('login.failed');
    const rows = page.locator('tbody tr');
    await expect(rows).toHaveText([/A visitor\s*Failed login.*ada/]);

    const at = await rows.locator('time').getAttribute('datetime');
    const day = new Date(at).toLocaleDateString('sv', { timeZone });
    await field(page, 'User').fill(ada.email);
    await field(page, 'First day').fill(day);
    await field(page, 'Last day').fill(day);
    const asked = page.waitForRequest(/until=/);
    await button(page, 'Filter').click();
    const query = new URL((await asked).url()).searchParams;
    const midnight = Date.parse(`${day}T00:00+14:00`);
    expect(Date.parse(query.get('since'))).toBe(midnight);
    expect(Date.parse(query.get('until'))).toBe(midnight + 24 * 3_600_000);
    await expect(rows).toHaveCount(1);

    const download = page.waitForEvent('download');
    await button(page, 'Export CSV').click();
    const csv = parse(await readFile(await (await download).path()), { bom: true, columns: true });
    expect(csv).toEqual([expect.objectContaining({ type: 'login.failed' })]);

    await button(page, 'Clear').click();
    await expect(rows.filter({ hasText: /Command line\s*Role granted/ })).toBeVisible();
    await expectAccessible(page);
    await page.goBack();
    await expect(field(page, 'User')).toHaveValue(ada.email);
    await expect(field(page, 'Type')).toHaveValue('login.failed');
  });
});

test('an admin creates a key, which works until it is revoked', async ({
  page,
  context,
  request,
  ada,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await link(page, 'API keys').click();
  await button(page, 'Create a key').click();
  await field(page, 'Name').fill('Billing');
  await expectAccessible(page);
  await button(page, 'Create').click();
  await field(page, 'Current password').fill(ada.password);
  await button(page, 'Confirm').click();
  await button(page, 'Copy API key').click();
  await expect(page.getByText('Copied.')).toBeVisible();
  const key = await page.evaluate(() => navigator.clipboard.readText());
  const listUsers = async () =>
    (
      await request.get('/api/admin/users', { headers: { Authorization: `Bearer ${key}` } })
    ).status();
  expect(await listUsers()).toBe(200);
  await expectAccessible(page);

  await link(page, 'Webhooks').click();
  await expect(page.getByText('Webhooks are off')).toBeVisible();
  await page.goBack();
  await expect(page.getByText(/Last used.*Expires/)).toBeVisible();
  await expect(page.getByText(key)).toHaveCount(0);

  await button(page, 'Revoke Billing').click();
  await button(page.getByRole('dialog'), 'Revoke').click();
  await expect(page.getByText('No keys yet.')).toBeVisible();
  expect(await listUsers()).toBe(401);
});

const withReceiver = test.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it.
  receiver: async ({}, use) => {
    // With Retry-After, the queue does not try again by itself while the test runs.
    const receiver = await listen((_, response) =>
      response.writeHead(receiver.status, { 'Retry-After': '3600' }).end(),
    );
    await use(Object.assign(receiver, { status: 503 }));
    await receiver.close();
  },
  settings: ({ receiver }, use) =>
    use({
      WEBHOOK_URL: receiver.url,
      WEBHOOK_SECRET: `whsec_${btoa('a secret that only this test has')}`,
      WEBHOOK_EVENTS: 'user.*',
    }),
});

withReceiver('a retried webhook shows its outcome in its row', async ({ page, receiver, ada }) => {
  const headers = { Authorization: `Bearer ${ada.token}` };
  await expect
    .poll(async () =>
      (await page.request.get('/api/admin/webhooks/deliveries', { headers })).json(),
    )
    .toMatchObject([{ problem: 'status' }, { problem: 'status' }]);
  await page.reload();
  await link(page, 'See pending deliveries').click();
  await expect(heading(page, 'Webhooks')).toBeFocused();
  await expect(page.getByText(receiver.url)).toBeVisible();
  const rows = page.getByRole('list', { name: 'Deliveries' }).getByRole('listitem');
  await expect(rows).toHaveText([/user.updated Pending.*HTTP 503/, /user.created Pending/]);

  receiver.status = 204;
  await rows.last().getByRole('button').click();
  await expect(rows).toHaveText([/user.updated Pending/, /user.created Delivered.*2 attempts/]);
  await expectAccessible(page);
  await field(page, 'Status').selectOption('Delivered');
  await expect(rows).toHaveText([/user.created Delivered/]);
});
