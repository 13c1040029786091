import { type ReactElement, useId } from 'react';
import { Button } from 'reactstrap';
import type { Submit } from '../../../shared/request/useSubmit.ts';

interface Props {
  isAnswered: boolean;
  error?: string;
  ask: Submit;
}

/** The button is never disabled or replaced, so it keeps the focus while the device is asked. */
export function PasskeyAnswer({ isAnswered, error, ask }: Props): ReactElement {
  const id = useId();
  const note = isAnswered
    ? 'Your passkey has answered. You can go ahead.'
    : 'This change also needs your passkey.';
  return (
    <div>
      <Button type="button" outline aria-describedby={id} onClick={() => ask.onSubmit()}>
        <i
          className={isAnswered && !error ? 'fa fa-check me-2' : 'fa fa-key me-2'}
          aria-hidden="true"
        />
        {ask.pending ? 'Asking your device...' : 'Use a passkey'}
      </Button>
      <div id={id} role="status" className={error ? 'form-text text-danger-emphasis' : 'form-text'}>
        {error ?? note}
      </div>
    </div>
  );
}
