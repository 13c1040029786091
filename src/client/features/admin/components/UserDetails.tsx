import type { ReactElement, ReactNode } from 'react';
import type { ManagedUser } from '../../../../contract/admin.ts';
import { Badge } from '../../../shared/components/Badge.tsx';
import { Time } from '../../../shared/components/Time.tsx';
import { RoleList } from './RoleList.tsx';
import './user.css';

interface Props {
  user: ManagedUser;
  /** Buttons, for an admin who may change this user. */
  emailButton?: ReactNode;
  roleButton?: ReactNode;
  removeButtonFor?: (role: string) => ReactNode;
}

export function UserDetails({
  user,
  emailButton,
  roleButton,
  removeButtonFor,
}: Props): ReactElement {
  return (
    <dl className="facts user-facts">
      <dt>Status</dt>
      <dd>{user.enabled ? 'Active' : <Badge isWarning>Deactivated</Badge>}</dd>
      <dt>Email</dt>
      <dd>
        <div>
          <bdi>{user.email || 'None'}</bdi>{' '}
          {user.email && !user.emailVerified && <Badge isWarning>Not confirmed</Badge>}
        </div>
        {emailButton}
      </dd>
      <dt>Roles</dt>
      <dd>
        <RoleList roles={user.roles} buttonFor={removeButtonFor} />
        {roleButton}
      </dd>
      <dt>Registered</dt>
      <dd>
        <Time value={user.createdAt} />
      </dd>
      <dt>Id</dt>
      <dd>
        <code translate="no">{user.id}</code>
      </dd>
    </dl>
  );
}
