import type { ReactElement, ReactNode } from 'react';
import type { Member } from '../../../../contract/accounts.ts';
import { Badge } from '../../../shared/components/Badge.tsx';
import { Row, Rows } from '../../../shared/components/Row.tsx';
import { ROLE_NAMES } from '../roles.ts';

interface Props {
  members: Member[];
  userId: string;
  actionsFor: (member: Member) => ReactNode;
}

export function MemberList({ members, userId, actionsFor }: Props): ReactElement {
  return (
    <Rows label="Members">
      {members.map((member) => (
        <Row
          key={member.id}
          name={member.username}
          detail={member.email}
          tags={
            <>
              {member.id === userId && '(you) '}
              <Badge>{ROLE_NAMES[member.role]}</Badge>
            </>
          }
        >
          {actionsFor(member)}
        </Row>
      ))}
    </Rows>
  );
}
