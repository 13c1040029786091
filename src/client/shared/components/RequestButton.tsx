import type { ReactElement } from 'react';
import type { Submit } from '../request/useSubmit.ts';
import { BusyButton, type BusyButtonProps } from './BusyButton.tsx';

type Props = Omit<BusyButtonProps, 'pending' | 'onClick'> & { request: Submit };

/**
 * A button that sends a request without a form, and spins until the request ends. It is outlined
 * unless its `color` is `primary`.
 */
export function RequestButton({ request, ...button }: Props): ReactElement {
  return (
    <BusyButton
      type="button"
      outline={button.color !== 'primary'}
      {...button}
      pending={request.pending}
      onClick={() => request.onSubmit()}
    />
  );
}
