import type { ReactElement } from 'react';
import type { Account } from '../../../../contract/accounts.ts';
import { Badge } from '../../../shared/components/Badge.tsx';
import { Row, Rows } from '../../../shared/components/Row.tsx';
import { accountPage } from '../accountPage.ts';
import { ROLE_NAMES, roleIn } from '../roles.ts';

interface Props {
  accounts: Account[];
  userId: string;
}

export function AccountList({ accounts, userId }: Props): ReactElement {
  return (
    <Rows>
      {accounts.map((account) => (
        <Row
          key={account.id}
          name={account.name}
          to={accountPage(account.id)}
          tags={<Badge>{ROLE_NAMES[roleIn(account, userId)]}</Badge>}
          detail={account.users.length === 1 ? 'Only you' : `${account.users.length} members`}
        />
      ))}
    </Rows>
  );
}
