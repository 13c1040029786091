import type { ReactElement } from 'react';
import { Form, type FormProps } from '../../../shared/form/Form.tsx';
import type { NewPassword } from '../../../shared/form/newPassword.ts';
import { RepeatedPasswordField } from '../../../shared/form/RepeatedPasswordField.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';

export function ResetPasswordForm({
  minLength,
  isFirst,
  ...form
}: FormProps<NewPassword> & { minLength: number; isFirst?: boolean }): ReactElement {
  return (
    <Form {...form}>
      <RepeatedPasswordField label={isFirst ? 'Password' : 'New password'} minLength={minLength} />
      <SubmitButton block busy="Saving...">
        {isFirst ? 'Set password' : 'Reset password'}
      </SubmitButton>
    </Form>
  );
}
