import { type ReactElement, type ReactNode, useId, useLayoutEffect, useState } from 'react';
import { Button, Modal, ModalHeader } from 'reactstrap';
import { keepFocus } from './keepFocus.ts';
import './dialog.css';

interface Props {
  onClose: () => void;
  children: ReactNode;
}

/**
 * A modal dialog that is open for as long as it is rendered. It has no closing animation, so
 * nothing stays on screen after its parent unmounts.
 */
export function Dialog({ title, onClose, children }: Props & { title: string }): ReactElement {
  const id = useId();
  const [body, setBody] = useState<HTMLElement | null>(null);
  useLayoutEffect(() => (body ? keepFocus(body) : undefined), [body]);
  return (
    <Modal
      modalClassName="dialog"
      isOpen
      trapFocus
      autoFocus={false}
      fade={false}
      toggle={onClose}
      labelledBy={id}
    >
      <ModalHeader tag="h2" toggle={onClose}>
        <span id={id}>{title}</span>
      </ModalHeader>
      <div className="modal-body" ref={setBody}>
        {children}
      </div>
    </Modal>
  );
}

/** A "Cancel" button, followed by the confirm button in `children`. */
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
