import { PASSWORD_MAX_LENGTH } from '../../../contract/limits.ts';
import type { RepeatedPassword } from '../../../contract/passwords.ts';
import type { Config } from '../../shared/config/config.ts';
import { BLANK, lengthOf, type Problems, tooLong, tooShort } from '../../shared/form-errors.ts';
import { hashedForm } from './hashing.ts';

let commonPasswords: Promise<Set<string>> | undefined;

async function isCommon(password: string): Promise<boolean> {
  commonPasswords ??= import('@zxcvbn-ts/language-common').then(
    ({ dictionary }) => new Set(dictionary['passwords-common']),
  );
  // The list leaves out runs of one character, which anybody would try.
  return (await commonPasswords).has(password.toLowerCase()) || new Set(password).size === 1;
}

const lettersOf = (text: string): string => text.toLowerCase().replace(/\P{L}/gu, '');

/** True for a password such as "Acme2027!". A longer phrase that contains the name is allowed. */
function isSiteName({ appName, publicUrl }: Config, password: string): boolean {
  const { hostname } = new URL(publicUrl);
  const names = [appName, hostname, ...hostname.split('.')].map(lettersOf);
  return names.some((name) => name.length > 3 && name === lettersOf(password));
}

export async function passwordProblems(config: Config, typed: string): Promise<string[]> {
  const password = typed.normalize('NFC');
  if (password === '') return [BLANK];
  if (lengthOf(password) < config.passwordMinLength) return [tooShort(config.passwordMinLength)];
  if (lengthOf(password) > PASSWORD_MAX_LENGTH) return [tooLong(PASSWORD_MAX_LENGTH)];
  const common =
    config.passwordBlocklist && (isSiteName(config, password) || (await isCommon(password)));
  return common ? ['This password is too common. Choose one that is harder to guess.'] : [];
}

export async function newPasswordProblems(
  config: Config,
  { first, second }: RepeatedPassword,
): Promise<Problems> {
  const matches = hashedForm(first, config) === hashedForm(second, config);
  return {
    'plainPassword.first': matches
      ? await passwordProblems(config, first)
      : ["The entered passwords don't match."],
  };
}
