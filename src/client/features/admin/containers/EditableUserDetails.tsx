import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import type { ManagedUser } from '../../../../contract/admin.ts';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { selectAuth } from '../../auth/auth.reducer.ts';
import { roleGrantRequested, roleRevokeRequested, userEmailRequested } from '../admin.actions.ts';
import { AddRole } from '../components/AddRole.tsx';
import { ChangeEmail } from '../components/ChangeEmail.tsx';
import { RemoveRole } from '../components/RemoveRole.tsx';
import { UserDetails } from '../components/UserDetails.tsx';
import { isAdminRole } from '../roles.ts';

export function EditableUserDetails({ user }: { user: ManagedUser }): ReactElement {
  const { id } = user;
  const own = useSelector(selectAuth);
  const email = useSubmit(userEmailRequested, { id });
  const grant = useSubmit(roleGrantRequested, { id });
  const revoke = useSubmit(roleRevokeRequested, { id });
  const isOwn = own.userId === id;
  // Sorted, so that the lesser role is the one that is chosen at first.
  const offered = own.roles
    .filter((role) => isAdminRole(role) && !user.roles.includes(role))
    .sort();
  return (
    <UserDetails
      user={user}
      emailButton={!isOwn && <ChangeEmail {...email} email={user.email} />}
      roleButton={<AddRole {...grant} offered={offered} />}
      removeButtonFor={(role) => <RemoveRole {...revoke} role={role} isOwn={isOwn} />}
    />
  );
}
