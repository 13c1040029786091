import type { ReactElement } from 'react';
import { Field } from './Field.tsx';

/** The field `username`, with auto-capitalisation and spell checking turned off. */
export function UsernameField(props: { label?: string; autoComplete?: string }): ReactElement {
  return (
    <Field
      name="username"
      label="Username"
      autoComplete="username"
      autoCapitalize="none"
      spellCheck={false}
      {...props}
    />
  );
}
