import type { ReactElement } from 'react';
import type { InvitationInput } from '../../../../contract/invitations.ts';
import { Section } from '../../../shared/components/Section.tsx';
import { Field } from '../../../shared/form/Field.tsx';
import { Form, type FormProps } from '../../../shared/form/Form.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';

type Props = FormProps<InvitationInput> & { isRegistrationClosed: boolean };

const CLOSED = 'Registration is closed, so only somebody who has registered can accept.';

export function InviteForm({ isRegistrationClosed, ...form }: Props): ReactElement {
  return (
    <Section title="Invite somebody" lead="They get a link by email, which works for seven days.">
      <Form {...form} initialValues={{ role: 'member' }} resetOnSuccess>
        <Field
          name="email"
          type="email"
          label="Email"
          autoComplete="off"
          hint={isRegistrationClosed && CLOSED}
        />
        <Field name="role" type="select" label="Role">
          <option value="member">Member</option>
          <option value="manager">Manager</option>
        </Field>
        <SubmitButton busy="Sending...">Send invitation</SubmitButton>
      </Form>
    </Section>
  );
}
