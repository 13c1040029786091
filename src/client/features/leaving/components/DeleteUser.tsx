import { type ReactElement, type ReactNode, useState } from 'react';
import { Button } from 'reactstrap';
import type { ProofInput } from '../../../../contract/passwords.ts';
import { Dialog } from '../../../shared/components/Dialog.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { Form, type FormProps } from '../../../shared/form/Form.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';

export function DeleteUser({
  proof,
  ...form
}: FormProps<ProofInput> & { proof: ReactNode }): ReactElement {
  const [isAsking, setAsking] = useState(false);
  return (
    <Section
      title="Delete my user"
      lead="Your profile and posts go for good, and so do accounts that only you belong to, with their files. Shared accounts stay with their other members."
    >
      <div>
        <Button outline color="danger" onClick={() => setAsking(true)}>
          Delete my user
        </Button>
      </div>
      {isAsking && (
        <Dialog title="Delete your user?" onClose={() => setAsking(false)}>
          <Form {...form}>
            <p>This cannot be undone.</p>
            {proof}
            <SubmitButton block color="danger" busy="Deleting...">
              Delete for good
            </SubmitButton>
          </Form>
        </Dialog>
      )}
    </Section>
  );
}
