import type { ReactElement } from 'react';
import { Field, type Validator } from './Field.tsx';

interface Props {
  label?: string;
  minLength: number;
}

const matchesFirst: Validator = (value, { newPassword }) =>
  (value ?? '').normalize() === String(newPassword ?? '').normalize()
    ? undefined
    : "The entered passwords don't match.";

/**
 * The fields `newPassword` and `newPasswordRepeated`. The API's errors for `plainPassword` are
 * shown on them.
 */
export function RepeatedPasswordField({ label = 'Password', minLength }: Props): ReactElement {
  return (
    <>
      <Field
        name="newPassword"
        type="password"
        label={label}
        hint={`At least ${minLength} characters. A few words work well.`}
        autoComplete="new-password"
      />
      <Field
        name="newPasswordRepeated"
        type="password"
        label={`Repeat ${label.toLowerCase()}`}
        autoComplete="new-password"
        validate={matchesFirst}
      />
    </>
  );
}
