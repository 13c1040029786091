import type { ReactElement } from 'react';
import { RequestButton } from '../../../shared/components/RequestButton.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';

interface Props {
  /** Where the link goes. It is shown, because the user may be here to correct it. */
  email: string;
  request: Submit;
}

export function PasswordLinkOffer({ email, request }: Props): ReactElement {
  return (
    <>
      <p className="mt-3">
        Logging in again does not help with a service that skips its login form, or does not say
        when you logged in. You can set a password instead, through a link to{' '}
        <strong className="text-break">{email}</strong>.
      </p>
      <RequestButton busy="Sending..." request={request}>
        Mail me a link
      </RequestButton>
    </>
  );
}
