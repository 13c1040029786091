import type { ReactElement, ReactNode } from 'react';
import type { Profile, ProfileChanges } from '../../../../contract/profile.ts';
import { Section } from '../../../shared/components/Section.tsx';
import { Field } from '../../../shared/form/Field.tsx';
import { Form, type FormProps } from '../../../shared/form/Form.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';
import { UsernameField } from '../../../shared/form/UsernameField.tsx';

type Props = FormProps<ProfileChanges> & {
  user: Profile;
  confirmsEmail: boolean;
  proof: ReactNode;
};

export function ProfileForm({ user, confirmsEmail, proof, ...form }: Props): ReactElement {
  const { username, email } = user;
  return (
    <Section title="Change username or email">
      <Form {...form} initialValues={{ username, email }} resetOnSuccess>
        <UsernameField />
        <Field
          name="email"
          type="email"
          label="Email"
          autoComplete="email"
          hint={confirmsEmail && 'A new address takes effect when you confirm it.'}
        />
        {proof}
        <SubmitButton busy="Saving...">Save changes</SubmitButton>
      </Form>
    </Section>
  );
}
