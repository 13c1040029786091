import type { ReactElement, ReactNode } from 'react';
import type { Member } from '../../../../contract/accounts.ts';
import { ROLE_NAMES } from '../../accounts/roles.ts';

interface Props {
  members: Member[];
  userId: string;
  actionsFor: (member: Member) => ReactNode;
}

export function MemberList({ members, userId, actionsFor }: Props): ReactElement {
  return (
    <ul className="rows" aria-label="Members">
      {members.map((member) => (
        <li key={member.id}>
          <div>
            <bdi className="fw-semibold">{member.username}</bdi>
            {member.id === userId && ' (you)'}{' '}
            <span className="badge ms-1">{ROLE_NAMES[member.role]}</span>
            <div className="small text-body-secondary">{member.email}</div>
          </div>
          {actionsFor(member)}
        </li>
      ))}
    </ul>
  );
}
