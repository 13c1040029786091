import type { ReactElement } from 'react';
import { Section } from '../../../shared/components/Section.tsx';
import { Field } from '../../../shared/form/Field.tsx';
import { Form, type FormProps } from '../../../shared/form/Form.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';

export function RenameAccount(form: FormProps<{ name: string }>): ReactElement {
  return (
    <Section title="Rename">
      <Form {...form}>
        <Field name="name" label="Name" autoComplete="off" dir="auto" />
        <SubmitButton busy="Saving...">Save</SubmitButton>
      </Form>
    </Section>
  );
}
