import { type ReactElement, type ReactNode, useId } from 'react';
import { Button, Modal, ModalHeader } from 'reactstrap';
import './dialog.css';

interface Props {
  onClose: () => void;
  children: ReactNode;
}

/** Without a field that is a button, and never the one that goes ahead. */
function focusFirst(body: HTMLElement | null): void {
  body?.querySelector<HTMLElement>('input, select, textarea, button')?.focus();
}

/** Open for as long as it is rendered. With no closing animation, nothing outlives its owner. */
export function Dialog({ title, onClose, children }: Props & { title: string }): ReactElement {
  const id = useId();
  return (
    <Modal isOpen trapFocus autoFocus={false} fade={false} toggle={onClose} labelledBy={id}>
      <ModalHeader tag="h2" toggle={onClose}>
        <span id={id}>{title}</span>
      </ModalHeader>
      <div className="modal-body" ref={focusFirst}>
        {children}
      </div>
    </Modal>
  );
}

/** "Cancel", and then the button that goes ahead. */
export function DialogButtons({ onClose, children }: Props): ReactElement {
  return (
    <div className="buttons dialog-buttons">
      <Button type="button" outline onClick={onClose}>
        Cancel
      </Button>
      {children}
    </div>
  );
}
