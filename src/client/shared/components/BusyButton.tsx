import type { ButtonHTMLAttributes, ReactElement } from 'react';
import { Button, type ButtonProps } from 'reactstrap';
import { Spinner } from './Icon.tsx';

export interface BusyButtonProps
  extends ButtonHTMLAttributes<HTMLButtonElement>, Pick<ButtonProps, 'block' | 'outline' | 'size'> {
  pending: boolean;
  /** The label while `pending` is true, such as "Saving...". */
  busy?: string;
}

export function BusyButton({ pending, busy, children, ...button }: BusyButtonProps): ReactElement {
  return (
    <Button {...button} disabled={pending || button.disabled}>
      {pending && <Spinner />}
      {pending ? (busy ?? children) : children}
    </Button>
  );
}
