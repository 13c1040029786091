import { type ReactElement, useEffect, useRef } from 'react';
import { Button } from 'reactstrap';
import { Dialog } from '../../../shared/components/Dialog.tsx';
import { Field } from '../../../shared/form/Field.tsx';
import { Form, type FormProps } from '../../../shared/form/Form.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';

interface Props extends FormProps<{ name: string }> {
  title: string;
  /** The text of the button that goes ahead. */
  confirm: string;
  onClose: () => void;
}

function NameField(): ReactElement {
  const field = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // The dialog takes the focus as it opens, after `autoFocus` would have.
    const timer = setTimeout(() => field.current?.querySelector('input')?.focus());
    return () => clearTimeout(timer);
  }, []);
  return (
    <div ref={field}>
      <Field name="name" label="Name" autoComplete="off" dir="auto" />
    </div>
  );
}

/** Asks for the name of an account or of a file. */
export function NameDialog({ title, confirm, onClose, ...form }: Props): ReactElement {
  return (
    <Dialog title={title} onClose={onClose}>
      <Form {...form} onSuccess={onClose}>
        <NameField />
        <div className="d-flex flex-wrap justify-content-end gap-2">
          <Button outline onClick={onClose}>
            Cancel
          </Button>
          <SubmitButton>{confirm}</SubmitButton>
        </div>
      </Form>
    </Dialog>
  );
}
