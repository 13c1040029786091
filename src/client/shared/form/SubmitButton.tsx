import { type ReactElement, useContext } from 'react';
import { BusyButton, type BusyButtonProps } from '../components/BusyButton.tsx';
import { PendingContext } from './Form.tsx';

/** Shows a spinner and its `busy` text while the enclosing form's request runs. */
export function SubmitButton(props: Omit<BusyButtonProps, 'pending'>): ReactElement {
  const pending = useContext(PendingContext);
  return <BusyButton color="primary" {...props} type="submit" pending={pending} />;
}
