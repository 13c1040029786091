import type { ReactElement } from 'react';
import type { ManagedAccount } from '../../../../contract/admin-accounts.ts';
import { Badge } from '../../../shared/components/Badge.tsx';
import { Row, Rows } from '../../../shared/components/Row.tsx';
import { Time } from '../../../shared/components/Time.tsx';

export function ManagedAccountList({ accounts }: { accounts: ManagedAccount[] }): ReactElement {
  return (
    <Rows>
      {accounts.map(({ id, name, memberCount, hasActiveManager, createdAt }) => (
        <Row
          key={id}
          name={name}
          to={`/admin/accounts/${encodeURIComponent(id)}`}
          tags={!hasActiveManager && <Badge isWarning>No active manager</Badge>}
          detail={`${memberCount.toLocaleString()} ${memberCount === 1 ? 'member' : 'members'}`}
        >
          <span className="row-aside">
            Created <Time value={createdAt} dateOnly />
          </span>
        </Row>
      ))}
    </Rows>
  );
}
