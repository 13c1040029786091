import type { ReactElement, ReactNode } from 'react';
import { Link, NavLink } from 'react-router';
import { Icon } from '../../../shared/components/Icon.tsx';
import { accountPage } from '../accountPage.ts';

interface Props {
  id: string;
  hasFiles?: boolean;
  children: ReactNode;
}

export function AccountLayout({ id, hasFiles = true, children }: Props): ReactElement {
  return (
    <div className="settings">
      <nav aria-label="Account">
        <div className="menu">
          {hasFiles && (
            <NavLink end to={accountPage(id)}>
              <Icon name="fa-folder-open" />
              Files
            </NavLink>
          )}
          <NavLink to={accountPage(id, '/members')}>
            <Icon name="fa-users" />
            Members
          </NavLink>
          <NavLink to={accountPage(id, '/settings')}>
            <Icon name="fa-cog" />
            Settings
          </NavLink>
          <Link to="/accounts" className="d-none d-md-flex mt-3">
            <Icon name="fa-angle-left" />
            All accounts
          </Link>
        </div>
      </nav>
      <div>{children}</div>
    </div>
  );
}
