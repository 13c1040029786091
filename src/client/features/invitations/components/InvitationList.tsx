import type { ReactElement } from 'react';
import type { Invitation } from '../../../../contract/invitations.ts';
import { Badge } from '../../../shared/components/Badge.tsx';
import { Row, Rows } from '../../../shared/components/Row.tsx';
import { RowButton } from '../../../shared/components/RowButton.tsx';
import { Time } from '../../../shared/components/Time.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';
import { ROLE_NAMES } from '../../accounts/roles.ts';

interface Props {
  invitations: Invitation[];
  resend: Submit<{ invitationId: string }>;
  revoke: Submit<{ invitationId: string }>;
}

export function InvitationList({ invitations, resend, revoke }: Props): ReactElement {
  return (
    <Rows label="Pending invitations">
      {invitations.map(({ id: invitationId, email, role, expiresAt }) => (
        <Row
          key={invitationId}
          name={email}
          icon="fa-envelope-o"
          tags={<Badge>{ROLE_NAMES[role]}</Badge>}
          detail={
            <>
              Expires <Time value={expiresAt} dateOnly />
            </>
          }
        >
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
        </Row>
      ))}
    </Rows>
  );
}
