import type { ReactElement, ReactNode } from 'react';
import type { ProofInput } from '../../../../contract/passwords.ts';
import type { Profile } from '../../../../contract/profile.ts';
import { Form, type FormProps } from '../../../shared/form/Form.tsx';
import type { NewPassword } from '../../../shared/form/newPassword.ts';
import { RepeatedPasswordField } from '../../../shared/form/RepeatedPasswordField.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';

type Props = FormProps<ProofInput & NewPassword> & {
  user: Partial<Profile>;
  minLength: number;
  proof: ReactNode;
};

export function ChangePasswordForm({ user, minLength, proof, ...form }: Props): ReactElement {
  // A Symfony API sends no `hasPassword`, and all its users have a password.
  const hasPassword = user.hasPassword ?? true;
  return (
    <Form {...form} resetOnSuccess>
      {/* Tells a password manager which of its entries to update. */}
      <input hidden readOnly autoComplete="username" value={user.username} />
      {!hasPassword && <p>You have no password yet. You can add one as another way in.</p>}
      {proof}
      <RepeatedPasswordField label="New password" minLength={minLength} />
      <SubmitButton busy="Saving...">
        {hasPassword ? 'Change password' : 'Set password'}
      </SubmitButton>
    </Form>
  );
}
