import type { ReactElement } from 'react';
import { Section } from '../../../shared/components/Section.tsx';
import { Form, type FormProps } from '../../../shared/form/Form.tsx';
import { NameField } from '../../../shared/form/NameField.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';

export function RenameAccount(form: FormProps<{ name: string }>): ReactElement {
  return (
    <Section title="Rename">
      <Form {...form}>
        <NameField />
        <SubmitButton busy="Saving...">Save</SubmitButton>
      </Form>
    </Section>
  );
}
