import type { ReactElement } from 'react';
import { Section } from '../../../shared/components/Section.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { LeaveAccount } from '../components/LeaveAccount.tsx';
import { accountLeaveRequested } from '../members.actions.ts';
import { membersFeature } from '../members.saga.ts';
import { isLastManager } from '../roles.ts';
import type { InAccount } from './AccountFrame.tsx';

/** Lets the user leave the account. An only member cannot, and deletes the account instead. */
export function OwnMembership({ account, userId }: InAccount): ReactElement {
  useFeature(membersFeature);
  const { pending, onSubmit } = useSubmit(accountLeaveRequested);
  if (account.users.length === 1) {
    return <Section title="Leave" lead="You are the only member. To leave, delete the account." />;
  }
  return (
    <LeaveAccount
      name={account.name}
      isLastManager={isLastManager(account, userId)}
      pending={pending}
      onLeave={() => onSubmit({ id: account.id, userId })}
    />
  );
}
