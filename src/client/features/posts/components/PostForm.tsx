import type { ReactElement } from 'react';
import { Button } from 'reactstrap';
import type { PostInput } from '../../../../contract/posts.ts';
import { Section } from '../../../shared/components/Section.tsx';
import { Field } from '../../../shared/form/Field.tsx';
import { Form, type FormProps } from '../../../shared/form/Form.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';

export function PostForm({
  onClose,
  ...form
}: FormProps<PostInput> & { onClose: () => void }): ReactElement {
  return (
    <Section>
      <Form {...form} onSuccess={onClose}>
        <Field name="title" label="Title" autoComplete="off" autoFocus />
        <Field name="body" type="textarea" label="Text" rows={6} />
        <div className="buttons">
          <SubmitButton busy="Saving...">{form.initialValues ? 'Save' : 'Publish'}</SubmitButton>
          <Button outline onClick={onClose}>
            Cancel
          </Button>
        </div>
      </Form>
    </Section>
  );
}
