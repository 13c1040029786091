import type { ReactElement } from 'react';
import { BusyButton } from '../../../shared/components/BusyButton.tsx';
import { Icon } from '../../../shared/components/Icon.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';
import './unconfirmed.css';

export function UnconfirmedNotice({
  email,
  resend,
}: {
  email: string;
  resend: Submit<object>;
}): ReactElement {
  return (
    <aside className="unconfirmed" aria-label="Unconfirmed email">
      <span>
        <Icon name="fa-envelope-o" /> Please confirm <strong>{email}</strong> with the link that we
        sent you.
      </span>
      <BusyButton outline size="sm" pending={resend.pending} onClick={() => resend.onSubmit({})}>
        Resend the link
      </BusyButton>
    </aside>
  );
}
