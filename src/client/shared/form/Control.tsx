import { type InputHTMLAttributes, type ReactElement, type ReactNode, useId } from 'react';
import { Input } from './Input.tsx';
import { PasswordInput } from './PasswordInput.tsx';
import type { WrappedFieldProps } from './redux-form.ts';

export interface ControlProps extends InputHTMLAttributes<HTMLElement> {
  label: ReactNode;
  /** An input's type, or `textarea`, or `select` with its options as children. */
  type?: InputHTMLAttributes<HTMLElement>['type'];
  hint?: ReactNode;
  optional?: boolean;
  rows?: number;
}

export function Control(props: WrappedFieldProps & { control: ControlProps }): ReactElement {
  const { input, meta } = props;
  const { label, hint, optional, ...attributes } = props.control;
  const id = useId();
  const error: string | undefined = meta.touched ? meta.error : undefined;
  const isCheckbox = attributes.type === 'checkbox';
  const Element = attributes.type === 'password' ? PasswordInput : Input;
  return (
    <div className={isCheckbox ? 'mb-3 form-check' : 'mb-3'}>
      <label htmlFor={id} className={isCheckbox ? 'form-check-label' : 'form-label'}>
        {label}
      </label>
      <Element
        {...attributes}
        id={id}
        name={input.name}
        stored={input.value}
        onStore={input.onChange}
        required={!optional && !isCheckbox}
        aria-invalid={Boolean(error)}
        aria-describedby={error || hint ? `${id}note` : undefined}
      />
      {(error || hint) && (
        <div id={`${id}note`} className={error ? 'form-text text-danger-emphasis' : 'form-text'}>
          {error ?? hint}
        </div>
      )}
    </div>
  );
}
