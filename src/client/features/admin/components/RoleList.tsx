import type { ReactElement, ReactNode } from 'react';
import { isRemovable, labelOf } from '../roles.ts';

interface Props {
  roles: string[];
  /** The button of a role that can be removed. */
  buttonFor?: (role: string) => ReactNode;
}

export function RoleList({ roles, buttonFor }: Props): ReactElement {
  return (
    <ul className="roles">
      {roles.map((role) => (
        <li key={role}>
          <bdi>{labelOf(role)}</bdi>
          {isRemovable(role, roles) && buttonFor?.(role)}
        </li>
      ))}
    </ul>
  );
}
