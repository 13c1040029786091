import { type ReactElement, type ReactNode, useState } from 'react';
import { Button } from 'reactstrap';
import { BusyButton, type BusyButtonProps } from './BusyButton.tsx';
import { Dialog, DialogButtons } from './Dialog.tsx';

interface Props extends Partial<BusyButtonProps> {
  question: string;
  /** What will happen, in a sentence. */
  detail: ReactNode;
  /** The label of the dialog's confirm button. */
  confirm: string;
  onConfirm: () => void;
}

/** A button that asks before doing what cannot be undone. */
export function ConfirmButton({
  question,
  detail,
  confirm,
  onConfirm,
  ...button
}: Props): ReactElement {
  const [isAsking, setAsking] = useState(false);
  const close = (): void => setAsking(false);
  function goAhead(): void {
    close();
    onConfirm();
  }
  return (
    <>
      <BusyButton
        outline
        color="danger"
        pending={false}
        {...button}
        onClick={() => setAsking(true)}
      />
      {isAsking && (
        <Dialog title={question} onClose={close}>
          <p>{detail}</p>
          <DialogButtons onClose={close}>
            <Button color="danger" onClick={goAhead}>
              {confirm}
            </Button>
          </DialogButtons>
        </Dialog>
      )}
    </>
  );
}
