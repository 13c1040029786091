import type { ReactElement } from 'react';
import type { LoginInput } from '../../../../contract/auth.ts';
import { Field } from '../../../shared/form/Field.tsx';
import { Form, type FormProps } from '../../../shared/form/Form.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';

export function LoginForm(form: FormProps<LoginInput>): ReactElement {
  return (
    <Form {...form}>
      <Field
        name="username"
        label="Username or email"
        autoComplete="username"
        autoCapitalize="none"
        spellCheck={false}
      />
      <Field name="password" type="password" label="Password" autoComplete="current-password" />
      <SubmitButton block busy="Logging in...">
        Log in
      </SubmitButton>
    </Form>
  );
}
