import { join } from 'node:path';
import Database from 'better-sqlite3';
import {
  button,
  expect,
  expectAccessible,
  field,
  heading,
  logIn,
  test,
} from './support/fixtures.ts';
import { attachDevice, confirmIn, dialogOf, logOut, setUpApp } from './support/login-methods.ts';

const ASKED_FOR = '/profile?q=a%26b#part';

async function addPasskey(page, user) {
  const device = await attachDevice(page);
  await page.goto('/settings/security');
  await confirmIn(page, 'Add a passkey', 'Continue', user);
  await expect(button(page, 'Rename My passkey')).toBeVisible();
  return device;
}

/** Leaves the page at a login that will return to `ASKED_FOR`, with nobody at the device. */
async function arriveSignedOut(page, device) {
  await device.setPresent(false);
  await logOut(page);
  await page.goto(ASKED_FOR);
  await expect(heading(page, 'Log in')).toBeVisible();
  await page.waitForLoadState('networkidle');
}

/** The device answers only requests that start while its user is there, so they come just before. */
async function pressAndAnswer(page, device) {
  await page.route('**/login/passkey/options', async (route) => {
    await device.setPresent(true);
    await route.continue();
  });
  await button(page, 'Use a passkey').click();
}

/** Notes how each of the page's passkey requests went. */
const watchRequests = (page) =>
  page.addInitScript(() => {
    const get = navigator.credentials.get.bind(navigator.credentials);
    window.requests = [];
    navigator.credentials.get = (options) => {
      const request = { mediation: options.mediation ?? 'modal', state: 'pending' };
      window.requests.push(request);
      const answer = get(options);
      answer.then(
        () => (request.state = 'answered'),
        ({ name }) => (request.state = name),
      );
      return answer;
    };
  });

const expectRequests = (page, expected) =>
  expect.poll(() => page.evaluate(() => window.requests.map(Object.values))).toEqual(expected);

test('a passkey is added, renamed and removed', async ({ page, signUp, foyer }) => {
  const ada = await signUp('ada');
  const device = await attachDevice(page);
  await page.goto('/settings/security');
  await expect(page.getByText('You have no passkeys yet.')).toBeVisible();

  await confirmIn(page, 'Add a passkey', 'Continue', { password: 'a guess' });
  await expect(field(page, 'Current password')).toBeFocused();
  await expectAccessible(page);
  expect(await device.credentials()).toEqual([]);
  await field(page, 'Name').fill('<i>Laptop</i>');
  await field(page, 'Current password').fill(ada.password);
  await button(page, 'Continue').click();
  await expect(dialogOf(page)).toBeHidden();
  await expect(page.getByText('<i>Laptop</i>', { exact: true })).toBeVisible();
  await foyer.mailedLink(ada.email, '/settings/security');
  await expectAccessible(page);

  await confirmIn(page, 'Add a passkey', 'Continue', ada);
  await expect(page.getByRole('alert')).toHaveText(/already holds one of your passkeys/);
  await button(page, 'Cancel').click();

  await button(page, 'Rename <i>Laptop</i>').click();
  await field(page, 'Name').fill('Desk');
  await page.keyboard.press('Enter');
  await confirmIn(page, 'Remove Desk', 'Remove', ada);
  await expect(page.getByText('You have no passkeys yet.')).toBeVisible();

  await arriveSignedOut(page, device);
  await pressAndAnswer(page, device);
  await expect(page.getByRole('alert')).toHaveText(/may have been removed/);
});

test('autofill logs in, with no second step, and returns', async ({ page, signUp }) => {
  const ada = await signUp('ada');
  await setUpApp(page, ada);
  await watchRequests(page);
  const device = await addPasskey(page, ada);
  await arriveSignedOut(page, device);
  await expectRequests(page, []);

  await device.setPresent(true);
  await field(page, 'Username or email').focus();
  await expect(page).toHaveURL(ASKED_FOR);
  await expectRequests(page, [['conditional', 'answered']]);
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  test('autofill waits for the first tap, wherever it lands', async ({ page }) => {
    await watchRequests(page);
    await (await attachDevice(page)).setPresent(false);
    await page.goto('/login', { waitUntil: 'networkidle' });
    await expectRequests(page, []);
    await heading(page, 'Log in').tap();
    await expectRequests(page, [['conditional', 'pending']]);
  });
});

test('the button cancels pending autofill quietly, and logs in', async ({ page, signUp }) => {
  await watchRequests(page);
  const device = await addPasskey(page, await signUp('ada'));
  await arriveSignedOut(page, device);
  await field(page, 'Username or email').click();
  await expectRequests(page, [['conditional', 'pending']]);

  await pressAndAnswer(page, device);
  await expect(page).toHaveURL(ASKED_FOR);
  await expectRequests(page, [
    ['conditional', 'AbortError'],
    ['modal', 'answered'],
  ]);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a passkey that did not verify its user leads to the second step', async ({
  page,
  signUp,
}) => {
  const ada = await signUp('ada');
  const { code } = await setUpApp(page, ada);
  const device = await addPasskey(page, ada);
  await arriveSignedOut(page, device);
  await device.skipVerification();
  await device.setPresent(true);

  await field(page, 'Username or email').focus();
  await field(page, 'Code').fill(code);
  await button(page, 'Verify').click();
  await expect(page).toHaveURL(ASKED_FOR);
});

test.describe('a user with only a passkey, who logged in a while ago,', () => {
  let device;

  test.beforeEach(async ({ page, signUp, foyer }) => {
    device = await addPasskey(page, await signUp('ada'));
    const db = new Database(join(foyer.dataDir, 'foyer.db'));
    db.exec('update users set password_hash = null; update sessions set proven_at = 0').close();
  });

  test('confirms in place, and loses nothing that was typed', async ({ page }) => {
    await page.goto('/profile');
    await field(page, 'Username').fill('countess');
    await expect(button(page, 'Use a passkey')).toBeVisible();
    await expect(field(page, 'Current password')).toBeHidden();
    await expectAccessible(page);

    await button(page, 'Use a passkey').click();
    await expect(button(page, 'Log in again')).toBeHidden();
    await field(page, 'Username').press('Enter');
    await expect(page.getByRole('link', { name: 'countess', exact: true })).toBeVisible();
  });

  test('logs in again and comes back, and cannot remove that passkey', async ({ page }) => {
    await button(page, 'Remove My passkey').click();
    await device.setPresent(false);
    await button(page, 'Log in again').click();
    await expect(page).toHaveURL('/login?fresh&redirect=%2Fsettings%2Fsecurity');
    await pressAndAnswer(page, device);
    await expect(page).toHaveURL('/settings/security');

    await button(page, 'Remove My passkey').click();
    await expect(field(page, 'Current password')).toBeHidden();
    await button(dialogOf(page), 'Remove').click();
    await expect(page.getByRole('alert')).toHaveText(/your only way to log in/);
  });
});

test('under another name than PUBLIC_URL, both pages say why not', async ({
  page,
  foyer,
  signUp,
}) => {
  const { username, password } = await signUp('ada');
  const reason = `Passkeys work only when this site is opened as ${foyer.url}.`;
  await page.goto(`http://127.0.0.1:${foyer.port}/settings/security`);
  await button(page, 'Use a passkey').click();
  await expect(page.getByRole('alert')).toHaveText(reason);

  await logIn(page, { username, password });
  await expect(page.getByRole('main').getByText(reason)).toBeVisible();
  await expect(button(page, 'Add a passkey')).toBeHidden();
});

// Before 17.4, Safari refuses a prompt that has had to wait for a script since the click.
test('the button needs no further script, even in a browser with no autofill', async ({
  page,
  signUp,
}) => {
  const device = await addPasskey(page, await signUp('ada'));
  await page.addInitScript(() => {
    PublicKeyCredential.isConditionalMediationAvailable = async () => false;
  });
  await arriveSignedOut(page, device);
  const requests = [];
  page.on('request', (request) => requests.push(new URL(request.url()).pathname));
  await pressAndAnswer(page, device);
  await expect(page).toHaveURL(ASKED_FOR);
  expect(requests.slice(0, 2)).toEqual(['/api/login/passkey/options', '/api/login/passkey']);
});
