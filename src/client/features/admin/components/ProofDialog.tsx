import type { ReactElement, ReactNode } from 'react';
import type { AdminProofInput, AdminProofNeeds } from '../../../../contract/admin.ts';
import { Dialog, DialogButtons } from '../../../shared/components/Dialog.tsx';
import { Form } from '../../../shared/form/Form.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';

interface Props {
  needs: AdminProofNeeds['needs'];
  form: Submit<Partial<AdminProofInput>>;
  onCancel: () => void;
  /** The fields of the proof. */
  children: ReactNode;
}

export function ProofDialog({ needs, form, onCancel, children }: Props): ReactElement {
  const canConfirm = needs !== 'fresh_login';
  return (
    <Dialog title="Confirm that it is you" onClose={onCancel}>
      <Form {...form}>
        <p>This change is sensitive. One confirmation lasts ten minutes, or until you reload.</p>
        {children}
        <DialogButtons onClose={onCancel}>
          {canConfirm && <SubmitButton busy="Checking...">Confirm</SubmitButton>}
        </DialogButtons>
      </Form>
    </Dialog>
  );
}
