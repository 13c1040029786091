import { type ReactElement, type ReactNode, useId } from 'react';
import { Modal, ModalBody, ModalHeader } from 'reactstrap';

interface Props {
  title: string;
  onClose: () => void;
  children: ReactNode;
}

/** Open for as long as it is rendered. With no closing animation, nothing outlives its owner. */
export function Dialog({ title, onClose, children }: Props): ReactElement {
  const id = useId();
  return (
    <Modal isOpen centered trapFocus fade={false} toggle={onClose} labelledBy={id}>
      <ModalHeader tag="h2" toggle={onClose}>
        <span id={id}>{title}</span>
      </ModalHeader>
      <ModalBody>{children}</ModalBody>
    </Modal>
  );
}
