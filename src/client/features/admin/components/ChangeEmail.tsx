import type { ReactElement } from 'react';
import type { NewEmail } from '../../../../contract/admin.ts';
import { Field } from '../../../shared/form/Field.tsx';
import { FormButton } from '../../../shared/form/FormButton.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';

export function ChangeEmail({
  email,
  ...form
}: Submit<NewEmail> & { email: string }): ReactElement {
  return (
    <FormButton<NewEmail>
      size="sm"
      label="Change"
      title="Change email"
      submit="Save"
      busy="Saving..."
      form={{ ...form, initialValues: { email } }}
    >
      <Field
        name="email"
        type="email"
        label="Email"
        hint="Whoever reads this mailbox can set the user's password."
        autoComplete="off"
      />
      <Field
        name="emailVerified"
        type="checkbox"
        label="Mark it as confirmed"
        hint="Only if you know that it is theirs. They then need no confirmation link."
      />
    </FormButton>
  );
}
