import type { ReactElement } from 'react';
import type { Member, Role } from '../../../../contract/accounts.ts';
import { ConfirmButton } from '../../../shared/components/ConfirmButton.tsx';
import { RowButton } from '../../../shared/components/RowButton.tsx';

interface Props {
  member: Member;
  isSelf: boolean;
  isChangingRole: boolean;
  onSetRole: (role: Role) => void;
  onRemove: () => void;
}

/** What a manager can do about a member. */
export function MemberActions(props: Props): ReactElement {
  const { member, isSelf, isChangingRole, onSetRole, onRemove } = props;
  if (isSelf) {
    return (
      <ConfirmButton
        size="sm"
        color="secondary"
        question="Step down as a manager?"
        detail="You stay a member. Only another manager can give you the role back."
        confirm="Become a member"
        onConfirm={() => onSetRole('member')}
      >
        Step down
      </ConfirmButton>
    );
  }
  const otherRole = member.role === 'manager' ? 'member' : 'manager';
  return (
    <>
      <RowButton
        pending={isChangingRole}
        aria-label={`Make ${otherRole}: ${member.username}`}
        onClick={() => onSetRole(otherRole)}
      >
        Make {otherRole}
      </RowButton>
      <ConfirmButton
        size="sm"
        aria-label={`Remove ${member.username}`}
        question="Remove this member?"
        detail={`${member.username} will lose access at once. What they added stays.`}
        confirm="Remove member"
        onConfirm={onRemove}
      >
        Remove
      </ConfirmButton>
    </>
  );
}
