import assert from 'node:assert/strict';
import { TOTP } from 'otpauth';
import { PASSWORD } from './client.ts';

export const STEP = 30_000;

/** What an app with this key shows at that time. */
export const codeAt = (secret, timestamp) => new TOTP({ secret }).generate({ timestamp });

/** An app that holds `secret`, on the server's clock. */
export function appWith({ clock, config }, secret) {
  function code(steps = 0) {
    // Like its user, it waits for the next code if this one could expire on its way.
    const left = STEP - (clock.now() % STEP);
    if (config?.totpWindow === 0 && left < STEP / 3) clock.advance(left);
    return codeAt(secret, clock.now() + steps * STEP);
  }
  return {
    secret,
    code,
    /** Advances the clock by one time step, and returns that step's code. */
    nextCode() {
      clock.advance(STEP);
      return code();
    },
    wrongCode() {
      const near = [-2, -1, 0, 1, 2].map(code);
      return [...'012345'].map((digit) => digit.repeat(6)).find((wrong) => !near.includes(wrong));
    },
  };
}

/** Turns the second step on for a signed-in browser, and gives the app with its recovery codes. */
export async function setUpApp(foyer, browser) {
  const { body } = await browser.post('/totp', { current_password: PASSWORD });
  const app = appWith(foyer, body.secret);
  const confirmed = await browser.post('/totp/confirm', { code: app.code() });
  assert.equal(confirmed.status, 200, JSON.stringify(confirmed.body));
  return { ...app, ...confirmed.body };
}

/** Logs in with the right password. Returns a function that sends a code from the same browser. */
export async function reachSecondStep(browser, username, password) {
  const { body } = await browser.logIn(username, password);
  assert.equal(body.type, 'second_factor_required');
  return (code, more) =>
    browser.post('/login/second-factor', { challenge: body.challenge, code, ...more });
}
