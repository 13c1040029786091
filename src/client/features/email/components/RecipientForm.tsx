import type { ReactElement } from 'react';
import type { RecipientInput } from '../../../../contract/passwords.ts';
import { Form, type FormProps } from '../../../shared/form/Form.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';
import { UsernameField } from '../../../shared/form/UsernameField.tsx';

/** Asks whom to mail a link to. */
export function RecipientForm(form: FormProps<RecipientInput>): ReactElement {
  return (
    <Form {...form}>
      <UsernameField label="Username or email" />
      <SubmitButton block busy="Sending...">
        Send me a link
      </SubmitButton>
    </Form>
  );
}
