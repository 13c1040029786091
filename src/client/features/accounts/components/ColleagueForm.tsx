import type { ReactElement } from 'react';
import type { Member } from '../../../../contract/accounts.ts';
import { Section } from '../../../shared/components/Section.tsx';
import { Field } from '../../../shared/form/Field.tsx';
import { Form, type FormProps } from '../../../shared/form/Form.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';

type Props = FormProps<{ userId: string }> & { colleagues: Member[] };

export function ColleagueForm({ colleagues, ...form }: Props): ReactElement {
  return (
    <Section
      title="Add somebody you know"
      lead="People from other accounts that you manage need no invitation. They join as managers, and are told by mail."
    >
      <Form {...form} resetOnSuccess>
        <Field name="userId" type="select" label="Person">
          <option value="">Choose...</option>
          {colleagues.map(({ id, username, email }) => (
            <option key={id} value={id}>
              {username} ({email})
            </option>
          ))}
        </Field>
        <SubmitButton outline busy="Adding...">
          Add as a manager
        </SubmitButton>
      </Form>
    </Section>
  );
}
