import { type ReactElement, type ReactNode, useState } from 'react';
import { Field } from '../../../shared/form/Field.tsx';

interface Props {
  label: string;
  options: [value: string, text: string][];
  /** The text of the last option, whose value is empty. Choosing it shows `children`. */
  other: string;
  children: ReactNode;
}

/**
 * The select `choice`, whose last option asks for more. Give the form the first option as the
 * initial value. With no options, only `children` are shown.
 */
export function ChoiceField({ label, options, other, children }: Props): ReactElement {
  const [isOther, setOther] = useState(false);
  if (options.length === 0) return <>{children}</>;
  return (
    <>
      <Field
        name="choice"
        type="select"
        label={label}
        optional
        onInput={({ target }) => setOther((target as HTMLSelectElement).value === '')}
      >
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
        <option value="">{other}</option>
      </Field>
      {isOther && children}
    </>
  );
}
