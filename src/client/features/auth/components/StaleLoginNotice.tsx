import type { ReactElement, ReactNode } from 'react';
import { Button } from 'reactstrap';
import { RequestButton } from '../../../shared/components/RequestButton.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';

interface Props {
  onLogInAgain: () => void;
  /** Requests a mailed link to set a password, for users whose provider login is not proof. */
  mailLink?: Submit;
  /** The email that the link is sent to. It is shown because it may be mistyped. */
  email?: string;
  /** Buttons that give proof without leaving the page, such as with a passkey. */
  children?: ReactNode;
}

export function StaleLoginNotice({ onLogInAgain, mailLink, email, children }: Props): ReactElement {
  return (
    <div className="alert alert-info" role="status">
      <p>First confirm that it is you.</p>
      <div className="buttons">
        {children}
        <Button type="button" outline onClick={() => onLogInAgain()}>
          Log in again
        </Button>
      </div>
      {mailLink && (
        <>
          <p className="mt-3">
            Logging in again does not help with a service that skips its login form, or does not say
            when you logged in. You can set a password instead, through a link to{' '}
            <strong className="text-break">{email}</strong>.
          </p>
          <RequestButton busy="Sending..." request={mailLink}>
            Mail me a link
          </RequestButton>
        </>
      )}
    </div>
  );
}
