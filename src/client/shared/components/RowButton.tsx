import { type ReactElement, useState } from 'react';
import { BusyButton, type BusyButtonProps } from './BusyButton.tsx';

interface Props extends BusyButtonProps {
  onClick: () => void;
}

/**
 * A button in a list row. All rows get the same `pending` flag, so each button remembers whether it
 * was pressed, and spins only if it was.
 */
export function RowButton({ pending, onClick, ...button }: Props): ReactElement {
  const [isPressed, setPressed] = useState(false);
  if (isPressed && !pending) setPressed(false);
  function press(): void {
    onClick();
    setPressed(true);
  }
  return <BusyButton outline size="sm" {...button} pending={isPressed} onClick={press} />;
}
