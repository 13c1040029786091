import type { ReactElement } from 'react';
import { Field } from './Field.tsx';

/** The field `username`, which a phone's keyboard leaves as it is typed. */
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
