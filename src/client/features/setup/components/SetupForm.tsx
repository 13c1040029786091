import type { ReactElement } from 'react';
import { Field } from '../../../shared/form/Field.tsx';
import { Form, type FormProps } from '../../../shared/form/Form.tsx';
import { RepeatedPasswordField } from '../../../shared/form/RepeatedPasswordField.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';
import { UsernameField } from '../../../shared/form/UsernameField.tsx';
import type { FirstAdmin } from '../setup.actions.ts';

interface Props extends FormProps<FirstAdmin> {
  passwordMinLength: number;
}

export function SetupForm({ passwordMinLength, ...form }: Props): ReactElement {
  return (
    <Form {...form}>
      <UsernameField />
      <Field name="email" type="email" label="Email" autoComplete="email" />
      <RepeatedPasswordField minLength={passwordMinLength} />
      <SubmitButton block busy="Creating...">
        Create admin
      </SubmitButton>
    </Form>
  );
}
