import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { ManagedUser } from '../../../../contract/admin.ts';
import { Time } from '../../../shared/components/Time.tsx';

export function UserList({ users }: { users: ManagedUser[] }): ReactElement {
  return (
    <ul className="rows">
      {users.map(({ id, username, email, enabled, roles, createdAt }) => (
        <li key={id}>
          <div>
            <Link to={`/admin/users/${encodeURIComponent(id)}`} className="fw-semibold">
              {username}
            </Link>{' '}
            {roles.includes('ROLE_ADMIN') && <span className="badge">Admin</span>}{' '}
            {!enabled && <span className="badge">Deactivated</span>}
            <div className="small text-body-secondary">{email}</div>
          </div>
          <span className="small text-body-secondary">
            Registered <Time value={createdAt} dateOnly />
          </span>
        </li>
      ))}
    </ul>
  );
}
