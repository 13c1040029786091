import type { ReactElement, ReactNode } from 'react';
import { Field } from '../../../shared/form/Field.tsx';
import { Form, type FormProps } from '../../../shared/form/Form.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';
import { UsernameField } from '../../../shared/form/UsernameField.tsx';
import type { RegistrationValues } from '../registration.actions.ts';

interface Props extends FormProps<RegistrationValues> {
  isInvited: boolean;
  /** The fields after the email: the passwords, a card, both or neither. */
  children: ReactNode;
}

export function RegistrationForm({ isInvited, children, ...form }: Props): ReactElement {
  return (
    <Form {...form}>
      <UsernameField />
      <Field name="email" type="email" label="Email" autoComplete="email" readOnly={isInvited} />
      {children}
      <SubmitButton block busy="Registering...">
        Register
      </SubmitButton>
    </Form>
  );
}
