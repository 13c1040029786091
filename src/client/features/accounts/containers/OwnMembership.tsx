import type { ReactElement } from 'react';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { LeaveAccount } from '../components/LeaveAccount.tsx';
import { accountLeaveRequested } from '../members.actions.ts';
import { membersFeature } from '../members.saga.ts';
import { isLastManager } from '../roles.ts';
import type { InAccount } from './AccountFrame.tsx';

/** The only member has nobody to leave the account to, and deletes it instead. */
export function OwnMembership({ account, userId }: InAccount): ReactElement | null {
  useFeature(membersFeature);
  const { pending, onSubmit } = useSubmit(accountLeaveRequested);
  if (account.users.length === 1) return null;
  return (
    <LeaveAccount
      name={account.name}
      isLastManager={isLastManager(account, userId)}
      pending={pending}
      onLeave={() => onSubmit({ id: account.id, userId })}
    />
  );
}
