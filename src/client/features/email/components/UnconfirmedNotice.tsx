import type { ReactElement } from 'react';
import { Icon } from '../../../shared/components/Icon.tsx';
import { RequestButton } from '../../../shared/components/RequestButton.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';
import './unconfirmed.css';

interface Props {
  email: string;
  resend: Submit;
}

export function UnconfirmedNotice({ email, resend }: Props): ReactElement {
  return (
    <aside className="unconfirmed" aria-label="Unconfirmed email">
      <span>
        <Icon name="fa-envelope-o" /> Please confirm <strong>{email}</strong> with the link that we
        sent you.
      </span>
      <RequestButton size="sm" request={resend}>
        Resend the link
      </RequestButton>
    </aside>
  );
}
