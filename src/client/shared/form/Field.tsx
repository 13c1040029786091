import type { ReactElement } from 'react';
import { Control, type ControlProps } from './Control.tsx';
import { ReduxField } from './redux-form.ts';

/**
 * Returns an error message, or `undefined` for a valid value. Define it outside the component,
 * because redux-form registers the field again whenever the function changes.
 */
export type Validator = (value: string, values: Record<string, unknown>) => string | undefined;

interface FieldProps extends ControlProps {
  name: string;
  /** Replaces the check that a field is filled in. */
  validate?: Validator;
}

const required: Validator = (value) => (value ? undefined : 'This value should not be blank.');

/** A labelled input, textarea, select or checkbox, with its hint and its error. */
export function Field({ name, validate, ...control }: FieldProps): ReactElement {
  const mayBeBlank = control.optional || control.type === 'checkbox';
  return (
    <ReduxField
      name={name}
      component={Control}
      validate={validate ?? (mayBeBlank ? undefined : required)}
      control={control}
    />
  );
}
