import { codeAt, STEP } from '../../support/server/authenticator-app.ts';
import { button, expect, field, heading } from './fixtures.ts';

export const dialogOf = (page) => page.getByRole('dialog');

export async function logOut(page) {
  const ended = page.waitForResponse('**/api/logout');
  await page.getByRole('link', { name: 'Log out' }).click();
  await ended;
  await expect(heading(page, 'Log in')).toBeVisible();
}

/** Opens a dialog of the security page, gives the password if there is one, and goes ahead. */
export async function confirmIn(page, opener, submit, { password } = {}) {
  await button(page, opener).click();
  if (password) await field(page, 'Current password').fill(password);
  await button(dialogOf(page), submit).click();
}

/** Chromium's virtual authenticator. Its user answers every request until `setPresent(false)`. */
export async function attachDevice(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('WebAuthn.enable');
  const options = {
    protocol: 'ctap2',
    transport: 'internal',
    hasResidentKey: true,
    hasUserVerification: true,
    isUserVerified: true,
  };
  const device = await session.send('WebAuthn.addVirtualAuthenticator', { options });
  const send = (command, more) => session.send(`WebAuthn.${command}`, { ...device, ...more });
  return {
    setPresent: (enabled) => send('setAutomaticPresenceSimulation', { enabled }),
    skipVerification: () => send('setResponseOverrideBits', { isBadUV: true }),
    credentials: async () => (await send('getCredentials')).credentials,
  };
}

/** Turns the second step on through the API. `code` is a step ahead, and so not yet used. */
export async function setUpApp(page, { token, password }) {
  const headers = { authorization: `Bearer ${token}` };
  const post = async (path, data) => (await page.request.post(path, { headers, data })).json();
  const { secret } = await post('/api/totp', { current_password: password });
  const { recoveryCodes } = await post('/api/totp/confirm', { code: codeAt(secret, Date.now()) });
  return { secret, recoveryCodes, code: codeAt(secret, Date.now() + STEP) };
}
