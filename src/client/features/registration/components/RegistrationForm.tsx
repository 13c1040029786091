import type { ReactElement } from 'react';
import { Field } from '../../../shared/form/Field.tsx';
import { Form, type FormProps } from '../../../shared/form/Form.tsx';
import { RepeatedPasswordField } from '../../../shared/form/RepeatedPasswordField.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';
import type { RegistrationValues } from '../registration.actions.ts';

type Props = FormProps<RegistrationValues> & { passwordMinLength: number };

export function RegistrationForm({ passwordMinLength, ...form }: Props): ReactElement {
  return (
    <Form {...form}>
      <Field
        name="username"
        label="Username"
        autoComplete="username"
        autoCapitalize="none"
        spellCheck={false}
      />
      <Field name="email" type="email" label="Email" autoComplete="email" />
      <RepeatedPasswordField minLength={passwordMinLength} />
      <SubmitButton block busy="Registering...">
        Register
      </SubmitButton>
    </Form>
  );
}
