import type { ReactElement } from 'react';
import type { RecipientInput } from '../../../../contract/passwords.ts';
import { Field } from '../../../shared/form/Field.tsx';
import { Form, type FormProps } from '../../../shared/form/Form.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';

/** Asks whom to mail a link to. */
export function RecipientForm(form: FormProps<RecipientInput>): ReactElement {
  return (
    <Form {...form}>
      <Field
        name="username"
        label="Username or email"
        autoComplete="username"
        autoCapitalize="none"
        spellCheck={false}
      />
      <SubmitButton block busy="Sending...">
        Send me a link
      </SubmitButton>
    </Form>
  );
}
