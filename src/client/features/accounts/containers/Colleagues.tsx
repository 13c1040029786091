import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import type { Account } from '../../../../contract/accounts.ts';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useResource } from '../../../shared/resource/useResource.ts';
import { selectUserId } from '../../auth/auth.reducer.ts';
import { accounts } from '../accounts.reducer.ts';
import { ColleagueForm } from '../components/ColleagueForm.tsx';
import { memberAddRequested } from '../members.actions.ts';
import { roleIn } from '../roles.ts';

/** Adds a colleague from another account, with no invitation. Hidden if there is nobody to add. */
export function Colleagues({ account }: { account: Account }): ReactElement | null {
  const add = useSubmit(memberAddRequested, { id: account.id });
  const userId = useSelector(selectUserId);
  const others = (useResource(accounts).data ?? []).filter(
    (other) => other.id !== account.id && roleIn(other, userId) === 'manager',
  );
  const known = new Map(others.flatMap(({ users }) => users.map((user) => [user.id, user])));
  for (const { id } of account.users) known.delete(id);
  return known.size > 0 ? <ColleagueForm {...add} colleagues={[...known.values()]} /> : null;
}
