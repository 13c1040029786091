import type { ReactElement } from 'react';
import type { Submit } from '../request/useSubmit.ts';
import { BusyButton, type BusyButtonProps } from './BusyButton.tsx';

type Props = Omit<BusyButtonProps, 'pending' | 'onClick'> & { request: Submit };

/** Sends a request that needs no form, and spins until it is over. Outlined, unless primary. */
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
