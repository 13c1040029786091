import { type ReactElement, type ReactNode, useState } from 'react';
import { Button } from 'reactstrap';
import type { AdminProofInput, AdminProofNeeds } from '../../../../contract/admin.ts';
import { Dialog, DialogButtons } from '../../../shared/components/Dialog.tsx';
import { Form } from '../../../shared/form/Form.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';
import { CodeField } from '../../totp/components/CodeField.tsx';

interface Props extends AdminProofNeeds {
  form: Submit<Partial<AdminProofInput>>;
  onCancel: () => void;
  /** Asks for the password, or offers other ways to an admin who has none. */
  children: ReactNode;
}

function SecondFactor(): ReactElement {
  const [isRecovery, setRecovery] = useState(false);
  return (
    <>
      <CodeField isRecovery={isRecovery} />
      <Button
        type="button"
        color="link"
        size="sm"
        className="px-0"
        onClick={() => setRecovery(!isRecovery)}
      >
        {isRecovery ? 'Use your app' : 'Use a recovery code'}
      </Button>
    </>
  );
}

export function ProofDialog({ needs, needsCode, form, onCancel, children }: Props): ReactElement {
  const canConfirm = needs !== 'fresh_login';
  return (
    <Dialog title="Confirm that it is you" onClose={onCancel}>
      <Form {...form}>
        <p>This change is sensitive. One confirmation lasts ten minutes, or until you reload.</p>
        {children}
        {canConfirm && needsCode && <SecondFactor />}
        <DialogButtons onClose={onCancel}>
          {canConfirm && <SubmitButton busy="Checking...">Confirm</SubmitButton>}
        </DialogButtons>
      </Form>
    </Dialog>
  );
}
