// `npm run test:asvs` starts every server of a test with the settings in docs/asvs.md.
import assert from 'node:assert/strict';
import { PAGE, readPage } from '../../../scripts/asvs/page.js';
import { startPwnedPasswords } from '../services/pwned-passwords.ts';
import { withSecurityKey } from './security-key.ts';

export const isAsvsRun = process.env.TEST_ASVS === 'on';

/** `settings` on top of the page's, which they may not change. Pwned Passwords is a stand-in. */
export async function withLevel2(settings = {}) {
  const block = readPage().settings;
  const all = { ...block, ...settings };
  const changed = Object.keys(block).filter((name) => all[name] !== block[name]);
  assert.deepEqual(changed, [], `A test that ${PAGE} cites may not change ${changed.join(', ')}`);
  return {
    ...all,
    PWNED_PASSWORDS_URL: all.PWNED_PASSWORDS_URL || (await startPwnedPasswords()).url,
  };
}

export const settingsOfRun = async (settings) => (isAsvsRun ? withLevel2(settings) : settings);

/**
 * The options of `createClient` with which its user takes the steps that the run's settings add. A
 * test that sets `REQUIRE_SECOND_FACTOR` is about those steps, and takes them itself.
 */
export function browserOptions(settings, publicUrl) {
  if (!isAsvsRun || settings.REQUIRE_SECOND_FACTOR) return {};
  const { origin } = new URL(publicUrl);
  return { wrap: (send) => withSecurityKey(send, origin) };
}
