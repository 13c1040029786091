import type { ReactElement } from 'react';
import { Form, type FormProps } from '../../../shared/form/Form.tsx';
import type { NewPassword } from '../../../shared/form/newPassword.ts';
import { RepeatedPasswordField } from '../../../shared/form/RepeatedPasswordField.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';

export function ResetPasswordForm({
  minLength,
  ...form
}: FormProps<NewPassword> & { minLength: number }): ReactElement {
  return (
    <Form {...form}>
      <RepeatedPasswordField label="New password" minLength={minLength} />
      <SubmitButton block busy="Saving...">
        Reset password
      </SubmitButton>
    </Form>
  );
}
