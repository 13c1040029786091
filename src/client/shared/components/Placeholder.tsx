import type { ReactElement, ReactNode } from 'react';
import { Icon, type IconName, Spinner } from './Icon.tsx';

interface Props {
  icon: IconName;
  role?: 'alert';
  children: ReactNode;
}

/** Shown in place of content, for an empty list or a failure. */
export function Placeholder({ icon, role, children }: Props): ReactElement {
  return (
    <div className="stand-in" role={role}>
      <Icon name={icon} />
      {children}
    </div>
  );
}

export function Loading(): ReactElement {
  return (
    <div className="stand-in loading" role="status">
      <Spinner />
      Loading...
    </div>
  );
}
