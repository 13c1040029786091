import type { ReactElement } from 'react';
import { Field } from './Field.tsx';

/** The field `name`, for a thing that a user names. */
export function NameField({ hint }: { hint?: string }): ReactElement {
  return <Field name="name" label="Name" hint={hint} autoComplete="off" dir="auto" />;
}
