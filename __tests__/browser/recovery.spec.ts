import { readOutbox } from './support/foyer.ts';
import {
  button,
  expect,
  expectAccessible,
  field,
  heading,
  logIn,
  person,
  register,
} from './support/fixtures.ts';
import { setUpApp } from './support/login-methods.ts';
import { logInAtProvider, test } from './support/services.ts';

const [ada, bob] = [person('ada'), person('bob')];
const TYPO = 'aad@example.test';
const NEW_PASSWORD = 'another hall, further on';

const otherBrowser = (browser, foyer) => browser.newPage({ baseURL: foyer.url });

async function confirm(page, foyer, email) {
  await page.goto(await foyer.mailedLink(email, '/verify-email'));
  await button(page, 'Confirm my address').click();
  await expect(page.getByText('Your email address is confirmed.')).toBeVisible();
}

async function changeEmail(page, email, password) {
  await field(page, 'Email').fill(email);
  await field(page, 'Current password').fill(password);
  await button(page, 'Save changes').click();
  await expect(heading(page, 'Confirm your new email')).toBeVisible();
}

async function askForReset(page, email) {
  await field(page, 'Username or email').fill(email);
  await button(page, 'Send me a link').click();
  await expect(heading(page, 'Check your inbox')).toBeVisible();
}

test("a typo is corrected, and the typo's owner gets nothing", async ({ page, browser, foyer }) => {
  await page.goto('/register');
  await register(page, { ...ada, email: TYPO });
  await page.getByRole('link', { name: 'correct it' }).click();
  await changeEmail(page, ada.email, ada.password);
  await confirm(page, foyer, ada.email);
  await expect(field(page, 'Email')).toHaveValue(ada.email);

  const owner = await otherBrowser(browser, foyer);
  await owner.goto(await foyer.mailedLink(TYPO, '/verify-email'));
  await button(owner, 'Confirm my address').click();
  await expect(owner.getByRole('alert')).toContainText('This link has expired');
  const mails = (await readOutbox(foyer.dataDir)).filter(({ to }) => to.text.includes(TYPO));
  expect(mails).toHaveLength(1);
  await owner.goto('/register');
  await register(owner, person('aad'));
  await expect(heading(owner, 'Welcome, aad')).toBeVisible();
});

test.describe('when the email must be verified', () => {
  test.use({ settings: { EMAIL_VERIFICATION: 'required' } });

  test("a typo in a provider's sign-up is corrected at the login", async ({ page, foyer }) => {
    await page.goto('/login');
    await button(page, 'Continue with Acme').click();
    await logInAtProvider(page, 'ada');
    await field(page, 'Email').fill(TYPO);
    await button(page, 'Register').click();
    await page.getByRole('link', { name: 'Log in' }).last().click();
    await button(page, 'Continue with Acme').click();

    await expect(field(page, 'Email')).toHaveValue(TYPO);
    await expectAccessible(page);
    await field(page, 'Email').fill(ada.email);
    await button(page, 'Send a new link').click();
    await expect(page.getByText(`Open the link that we sent to ${ada.email}`)).toBeVisible();
    await confirm(page, foyer, ada.email);
    await button(page, 'Continue with Acme').click();
    await expect(heading(page, 'Welcome, ada')).toBeVisible();
  });
});

test('"This was not me" frees an email from a stranger with two-step login', async ({
  page,
  browser,
  foyer,
}) => {
  const stranger = await otherBrowser(browser, foyer);
  const eve = { ...person('eve'), email: bob.email };
  const plainPassword = { first: eve.password, second: eve.password };
  const signedUp = await stranger.request.post('/api/register', {
    data: { ...eve, plainPassword },
  });
  await setUpApp(stranger, { ...eve, ...(await signedUp.json()) });

  await page.goto('/register');
  await register(page, bob);
  await expect(page.getByText('The email is already used.')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Ask for a reset mail' }).click();
  await askForReset(page, bob.email);
  await foyer.mailedLink(bob.email, '/reset-password');
  await page.goto(await foyer.mailedLink(bob.email, '/not-me'));
  await expect(heading(page, 'Take your email back')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'This was not me').click();
  await register(page, bob);
  await expect(heading(page, 'Welcome, bob')).toBeVisible();
  await confirm(page, foyer, bob.email);

  await stranger.goto('/');
  await expect(
    stranger.getByText('The email that you gave belongs to somebody else.'),
  ).toBeVisible();
  await stranger.getByRole('link', { name: 'Add your own' }).click();
  await changeEmail(stranger, 'eve@example.test', eve.password);
});

test('after a break-in, the undo link leads the owner back in', async ({
  page,
  browser,
  foyer,
  signUp,
}) => {
  const intruder = await otherBrowser(browser, foyer);
  const stolen = await signUp('ada', intruder);
  await confirm(page, foyer, ada.email);
  await intruder.goto('/profile');
  await changeEmail(intruder, 'eve@example.test', ada.password);
  await confirm(intruder, foyer, 'eve@example.test');
  await setUpApp(intruder, stolen);
  const theirs = 'the intruder chose this';
  await intruder.request.post(`/api/password/${stolen.id}/change`, {
    headers: { authorization: `Bearer ${stolen.token}` },
    data: { current_password: ada.password, plainPassword: { first: theirs, second: theirs } },
  });

  await page.goto(await foyer.mailedLink(ada.email, '/undo-email-change'));
  await button(page, 'Undo the change').click();
  await expect(heading(page, 'Reset your password')).toBeVisible();
  await intruder.goto('/profile');
  await logIn(intruder, { username: 'ada', password: theirs });
  await expect(intruder.getByRole('alert')).toContainText('Bad credentials');

  await askForReset(page, ada.email);
  await page.goto(await foyer.mailedLink(ada.email, '/reset-password'));
  await field(page, 'New password').fill(NEW_PASSWORD);
  await field(page, 'Repeat new password').fill(NEW_PASSWORD);
  await field(page, 'Repeat new password').press('Enter');
  await logIn(page, { username: 'ada', password: NEW_PASSWORD });
  await expect(heading(page, 'Welcome, ada')).toBeVisible();
});
