import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { Account } from '../../../../contract/accounts.ts';
import { accountPage } from '../accountPage.ts';
import { ROLE_NAMES, roleIn } from '../roles.ts';

interface Props {
  accounts: Account[];
  userId: string;
}

export function AccountList({ accounts, userId }: Props): ReactElement {
  return (
    <ul className="rows">
      {accounts.map((account) => (
        <li key={account.id} className="position-relative">
          <div>
            <Link className="fw-semibold stretched-link" to={accountPage(account.id)}>
              {account.name}
            </Link>
            <div className="small text-body-secondary">
              {account.users.length === 1 ? 'Only you' : `${account.users.length} members`}
            </div>
          </div>
          <span className="badge">{ROLE_NAMES[roleIn(account, userId)]}</span>
        </li>
      ))}
    </ul>
  );
}
