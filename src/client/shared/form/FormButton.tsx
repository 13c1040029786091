import { type ReactElement, type ReactNode, useState } from 'react';
import { Button } from 'reactstrap';
import { Dialog, DialogButtons } from '../components/Dialog.tsx';
import { Form, type FormProps } from './Form.tsx';
import { SubmitButton } from './SubmitButton.tsx';

interface Props<Values> {
  label: string;
  /** The dialog's title, and the button's accessible name. It must start with `label`. */
  title?: string;
  /** The text of the dialog's submit button, if it differs from `label`. */
  submit?: string;
  busy?: string;
  color?: 'primary' | 'danger';
  size?: 'sm';
  form: FormProps<Values>;
  children: ReactNode;
}

/** A button that opens a small form in a dialog, which closes once the form has succeeded. */
export function FormButton<Values>(props: Props<Values>): ReactElement {
  const { label, title, submit = label, busy, color, size, form, children } = props;
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <Button
        outline={color !== 'primary'}
        color={color}
        size={size}
        aria-label={title}
        onClick={() => setOpen(true)}
      >
        {label}
      </Button>
      {isOpen && (
        <Dialog title={title ?? label} onClose={close}>
          <Form {...form} onSuccess={close}>
            {children}
            <DialogButtons onClose={close}>
              <SubmitButton color={color ?? 'primary'} busy={busy}>
                {submit}
              </SubmitButton>
            </DialogButtons>
          </Form>
        </Dialog>
      )}
    </>
  );
}
