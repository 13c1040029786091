import type { ReactElement } from 'react';
import type { ManagedUser } from '../../../../contract/admin.ts';
import { Badge } from '../../../shared/components/Badge.tsx';
import { ADMIN, labelOf, SUPER_ADMIN } from '../roles.ts';

export function UserBadges({ user }: { user: ManagedUser }): ReactElement {
  const rank = [SUPER_ADMIN, ADMIN].find((role) => user.roles.includes(role));
  return (
    <>
      {rank && <Badge>{labelOf(rank)}</Badge>}{' '}
      {!user.enabled && <Badge isWarning>Deactivated</Badge>}{' '}
      {!user.emailVerified && <span className="badge quiet">Unconfirmed</span>}
    </>
  );
}
