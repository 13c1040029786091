import type { ReactElement } from 'react';
import type { ManagedUser } from '../../../../contract/admin.ts';
import { Badge } from '../../../shared/components/Badge.tsx';
import { Row, Rows } from '../../../shared/components/Row.tsx';
import { Time } from '../../../shared/components/Time.tsx';

export function UserList({ users }: { users: ManagedUser[] }): ReactElement {
  return (
    <Rows>
      {users.map(({ id, username, email, enabled, roles, createdAt }) => (
        <Row
          key={id}
          name={username}
          to={`/admin/users/${encodeURIComponent(id)}`}
          tags={
            <>
              {roles.includes('ROLE_ADMIN') && <Badge>Admin</Badge>}{' '}
              {!enabled && <Badge isWarning>Deactivated</Badge>}
            </>
          }
          detail={
            <>
              {email} · Registered <Time value={createdAt} dateOnly />
            </>
          }
        />
      ))}
    </Rows>
  );
}
