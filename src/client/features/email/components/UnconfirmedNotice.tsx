import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { Icon } from '../../../shared/components/Icon.tsx';
import { RequestButton } from '../../../shared/components/RequestButton.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';
import './unconfirmed.css';

interface Props {
  email: string;
  resend: Submit;
}

export function UnconfirmedNotice({ email, resend }: Props): ReactElement {
  if (!email) {
    return (
      <aside className="unconfirmed" aria-label="Missing email">
        <span>
          <Icon name="fa-envelope-o" /> The email that you gave belongs to somebody else.{' '}
          <Link className="text-reset text-nowrap" to="/profile">
            Add your own
          </Link>
          , or you cannot reset your password.
        </span>
      </aside>
    );
  }
  return (
    <aside className="unconfirmed" aria-label="Unconfirmed email">
      <span>
        <Icon name="fa-envelope-o" /> Please confirm <strong>{email}</strong> with the link we sent
        you, or{' '}
        <Link className="text-reset text-nowrap" to="/profile">
          correct it
        </Link>
        .
      </span>
      <RequestButton size="sm" request={resend}>
        Resend the link
      </RequestButton>
    </aside>
  );
}
