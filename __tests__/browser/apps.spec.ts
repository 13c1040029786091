import {
  button,
  expect,
  expectAccessible,
  field,
  heading,
  person,
  register,
  test,
} from './support/fixtures.ts';
import { giveProof } from './support/proof.ts';

const link = (page, name) => page.getByRole('link', { name, exact: true });
const credential = (page, name) => page.locator(`dt:text-is("${name}") + dd code`);

async function openClients(page, foyer) {
  expect(await foyer.command('users', 'promote', 'ada')).toBe(0);
  await page.goto('/admin');
  await link(page, 'Apps').click();
  await expect(heading(page, 'Apps')).toBeFocused();
}

/** Fills in and sends the open form, and returns what the next page shows. */
async function addClient(page, name, redirectUri, { needsProof = false } = {}) {
  await field(page, 'Name').fill(name);
  await field(page, 'Redirect URIs').fill(redirectUri);
  await button(page, 'Add').click();
  if (needsProof) await giveProof(page);
  await expect(heading(page, name)).toBeFocused();
  return {
    client_id: await credential(page, 'Client ID').textContent(),
    client_secret: await credential(page, 'Client secret').textContent(),
  };
}

async function confirm(page, opener, label) {
  await button(page, opener).click();
  await button(page.getByRole('dialog'), label).click();
}

const requestToken = (request, foyer, form) =>
  request.post(`http://127.0.0.1:${foyer.port}/oauth/token`, { form });

test('an added app gets a tile, and a user who has logged in to it revokes it', async ({
  page,
  request,
  foyer,
  signUp,
}) => {
  await signUp('ada');
  await openClients(page, foyer);
  await expect(page.getByText('Let people log in to your other apps')).toBeVisible();
  const name = `<b>${'W'.repeat(80)}</b>`;
  // One of Foyer's own pages receives the code, so the app needs no server.
  const redirect_uri = `${foyer.url}/about`;
  await button(page, 'Add a client').click();
  const client = await addClient(page, name, redirect_uri, { needsProof: true });
  await expect(button(page, 'Save changes')).toBeVisible();
  await expectAccessible(page);

  await link(page, 'Foyer').click();
  await expect(link(page, name)).toHaveAttribute('href', foyer.url);
  await expectAccessible(page);

  const { client_id } = client;
  const query = { client_id, redirect_uri, response_type: 'code', scope: 'openid email' };
  await page.goto(`/oauth/authorize?${new URLSearchParams(query)}`);
  await expect(heading(page, 'About')).toBeVisible();
  const code = new URL(page.url()).searchParams.get('code');
  const grant = { grant_type: 'authorization_code', code, redirect_uri };
  const tokens = await (await requestToken(request, foyer, { ...client, ...grant })).json();
  const headers = { Authorization: `Bearer ${tokens.access_token}` };
  const userinfoStatus = async () => (await request.get('/oauth/userinfo', { headers })).status();
  expect(await userinfoStatus()).toBe(200);

  await link(page, 'ada').click();
  await link(page, 'Apps').click();
  await expect(page.getByText('See your email')).toBeVisible();
  await expectAccessible(page);
  await confirm(page, `Revoke ${name}`, 'Revoke');
  await expect(page.getByText('No app has access.')).toBeVisible();
  expect(await userinfoStatus()).toBe(401);
});

test.describe('on plain HTTP, which has no clipboard API', () => {
  test.use({ settings: { PUBLIC_URL: 'http://foyer.test:{port}' } });

  test('an admin copies a secret, rotates it, and edits and removes the client', async ({
    page,
    request,
    foyer,
  }) => {
    await page.goto('/register');
    await register(page, person('ada'));
    await expect(link(page, 'Log out')).toBeVisible();
    await openClients(page, foyer);
    await button(page, 'Add a client').click();
    await field(page, 'Name').fill('Wiki');
    await field(page, 'Redirect URIs').fill('wiki.test/callback');
    await button(page, 'Add').click();
    await giveProof(page);
    await expect(field(page, 'Redirect URIs')).toHaveAccessibleDescription(/must be a whole URI/);
    await expectAccessible(page);
    const client = await addClient(page, 'Wiki', 'https://wiki.test/callback');

    expect(await page.evaluate(() => navigator.clipboard)).toBeUndefined();
    await button(page, 'Copy Client secret').click();
    await field(page, 'Home URL').press('ControlOrMeta+V');
    await expect(field(page, 'Home URL')).toHaveValue(client.client_secret);

    await field(page, 'Home URL').fill('');
    await field(page, 'Name').fill('Handbook');
    await button(page, 'Save changes').click();
    await expect(heading(page, 'Handbook')).toBeVisible();
    await link(page, 'Apps').last().click();
    await link(page, 'Handbook').click();
    await expect(page.getByText('It was shown only once.')).toBeVisible();

    await confirm(page, 'Rotate secret', 'Rotate');
    const rotated = await credential(page, 'Client secret').textContent();
    async function statusWith(client_secret) {
      const form = { ...client, client_secret, grant_type: 'client_credentials' };
      return (await requestToken(request, foyer, form)).status();
    }
    expect([await statusWith(client.client_secret), await statusWith(rotated)]).toEqual([401, 200]);

    await confirm(page, 'Remove client', 'Remove for good');
    await expect(page.getByText('Let people log in to your other apps')).toBeVisible();
  });
});
