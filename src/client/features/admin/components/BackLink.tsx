import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { Icon } from '../../../shared/components/Icon.tsx';

/** Leads from an item's page back to its list. */
export function BackLink({ to, children }: { to: string; children: string }): ReactElement {
  return (
    <p className="back-link">
      <Link to={to} className="d-inline-flex align-items-center gap-1">
        <Icon name="fa-angle-left" />
        {children}
      </Link>
    </p>
  );
}
