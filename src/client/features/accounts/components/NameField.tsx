import { type ReactElement, useEffect, useRef } from 'react';
import { Field } from '../../../shared/form/Field.tsx';

/** The one field of a dialog that names an account or a file. */
export function NameField(): ReactElement {
  const field = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // The dialog takes the focus as it opens, after `autoFocus` would have.
    const timer = setTimeout(() => field.current?.querySelector('input')?.focus());
    return () => clearTimeout(timer);
  }, []);
  return (
    <div ref={field}>
      <Field name="name" label="Name" autoComplete="off" dir="auto" />
    </div>
  );
}
