import type { RepeatedPassword } from '../../../contract/passwords.ts';

/** The values of `RepeatedPasswordField`. */
export interface NewPassword {
  newPassword: string;
  newPasswordRepeated: string;
}

/** A form's values as the API takes them, with the two new passwords as `plainPassword`. */
export function withPlainPassword<Values extends NewPassword>({
  newPassword,
  newPasswordRepeated,
  ...others
}: Values): Omit<Values, keyof NewPassword> & { plainPassword: RepeatedPassword } {
  return { ...others, plainPassword: { first: newPassword, second: newPasswordRepeated } };
}
