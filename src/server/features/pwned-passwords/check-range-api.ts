import type { Config } from '../../shared/config/config.ts';
import { failed, type Finding, passed, warning } from '../../shared/finding.ts';
import { lookUp, rangeUrlOf } from './range-api.ts';

const SETTING = 'PWNED_PASSWORDS_URL';

/** Looks up a password that every list of breached ones has. */
export async function checkRangeApi(config: Config): Promise<Finding> {
  if (!config.pwnedPasswords) {
    return warning(SETTING, 'It has no effect without PWNED_PASSWORDS=on.');
  }
  const [url, result] = [rangeUrlOf(config), await lookUp(config, 'password')];
  if (result.failure !== undefined) {
    const mend = 'Check the URL, and that this machine may reach it.';
    return failed(SETTING, `${url} failed (${result.failure}), so no password is checked. ${mend}`);
  }
  return result.isBreached
    ? passed(SETTING, `${url} knows breached passwords.`)
    : warning(SETTING, `${url} does not list even "password". Check that its data is complete.`);
}
