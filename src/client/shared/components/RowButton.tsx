import { type ReactElement, useState } from 'react';
import { BusyButton, type BusyButtonProps } from './BusyButton.tsx';

interface Props extends BusyButtonProps {
  onClick: () => void;
}

/** One of a list's buttons. Their requests share a `pending`, but only the pressed ones spin. */
export function RowButton({ pending, onClick, ...button }: Props): ReactElement {
  const [isPressed, setPressed] = useState(false);
  if (isPressed && !pending) setPressed(false);
  function press(): void {
    onClick();
    setPressed(true);
  }
  return <BusyButton outline size="sm" {...button} pending={isPressed} onClick={press} />;
}
