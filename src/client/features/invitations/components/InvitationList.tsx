import type { ReactElement } from 'react';
import type { Invitation } from '../../../../contract/invitations.ts';
import { Time } from '../../../shared/components/Time.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';
import { RowButton } from '../../accounts/components/RowButton.tsx';
import { ROLE_NAMES } from '../../accounts/roles.ts';

interface Props {
  invitations: Invitation[];
  resend: Submit<{ invitationId: string }>;
  revoke: Submit<{ invitationId: string }>;
}

export function InvitationList({ invitations, resend, revoke }: Props): ReactElement {
  return (
    <ul className="rows" aria-label="Pending invitations">
      {invitations.map(({ id: invitationId, email, role, expiresAt }) => (
        <li key={invitationId}>
          <div>
            <span className="fw-semibold">{email}</span>
            <div className="small text-body-secondary">
              {ROLE_NAMES[role]} · Expires <Time value={expiresAt} dateOnly />
            </div>
          </div>
          <div className="d-flex gap-2">
            <RowButton
              pending={resend.pending}
              aria-label={`Resend to ${email}`}
              onClick={() => resend.onSubmit({ invitationId })}
            >
              Resend
            </RowButton>
            <RowButton
              color="danger"
              pending={revoke.pending}
              aria-label={`Revoke for ${email}`}
              onClick={() => revoke.onSubmit({ invitationId })}
            >
              Revoke
            </RowButton>
          </div>
        </li>
      ))}
    </ul>
  );
}
