import type { ReactElement } from 'react';
import type { ManagedUser } from '../../../../contract/admin.ts';
import { Badge } from '../../../shared/components/Badge.tsx';
import { Time } from '../../../shared/components/Time.tsx';

export function UserDetails({ user }: { user: ManagedUser }): ReactElement {
  return (
    <dl className="facts">
      <dt>Status</dt>
      <dd>{user.enabled ? 'Active' : 'Deactivated'}</dd>
      <dt>Email</dt>
      <dd>
        {user.email} {!user.emailVerified && <Badge isWarning>Not confirmed</Badge>}
      </dd>
      <dt>Roles</dt>
      <dd>{user.roles.join(', ')}</dd>
      <dt>Registered</dt>
      <dd>
        <Time value={user.createdAt} />
      </dd>
      <dt>Id</dt>
      <dd>{user.id}</dd>
    </dl>
  );
}
