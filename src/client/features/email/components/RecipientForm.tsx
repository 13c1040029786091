import type { ReactElement } from 'react';
import type { RecipientInput } from '../../../../contract/passwords.ts';
import { Form, type FormProps } from '../../../shared/form/Form.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';
import { UsernameField } from '../../../shared/form/UsernameField.tsx';

type Props = FormProps<RecipientInput> & { submit?: string };

/** Asks whom to mail a link or a code to. */
export function RecipientForm({ submit = 'Send me a link', ...form }: Props): ReactElement {
  return (
    <Form {...form}>
      <UsernameField label="Username or email" />
      <SubmitButton block busy="Sending...">
        {submit}
      </SubmitButton>
    </Form>
  );
}
