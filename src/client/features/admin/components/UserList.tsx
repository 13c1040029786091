import type { ReactElement } from 'react';
import type { ManagedUser } from '../../../../contract/admin.ts';
import { Row, Rows } from '../../../shared/components/Row.tsx';
import { Time } from '../../../shared/components/Time.tsx';
import { userPage } from '../adminUrls.ts';
import { UserBadges } from './UserBadges.tsx';

export function UserList({ users }: { users: ManagedUser[] }): ReactElement {
  return (
    <Rows>
      {users.map((user) => (
        <Row
          key={user.id}
          name={user.username}
          to={userPage(user.id)}
          tags={<UserBadges user={user} />}
          detail={user.email || 'No email'}
        >
          <span className="row-aside">
            Registered <Time value={user.createdAt} dateOnly />
          </span>
        </Row>
      ))}
    </Rows>
  );
}
