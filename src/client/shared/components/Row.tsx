import type { ReactElement, ReactNode } from 'react';
import { Link } from 'react-router';
import { Icon, type IconName } from './Icon.tsx';
import './rows.css';

interface Props {
  name: string;
  /** Makes the whole row a link. */
  to?: string;
  /** Without an icon, the row shows the first letter of `name`. */
  icon?: IconName;
  /** Marks a row that calls for attention. */
  isAlarming?: boolean;
  /** What follows the name, such as badges. */
  tags?: ReactNode;
  detail?: ReactNode;
  /** The row's buttons. */
  children?: ReactNode;
}

export function Rows({ label, children }: { label?: string; children: ReactNode }): ReactElement {
  return (
    <ul className="rows" aria-label={label}>
      {children}
    </ul>
  );
}

/** An item of `Rows`: an icon or initial, a name over a line of detail, and buttons. */
export function Row({ name, to, icon, isAlarming, tags, detail, children }: Props): ReactElement {
  const [initial] = name;
  return (
    <li className={isAlarming ? 'alarming' : undefined}>
      <span className="row-mark" aria-hidden="true" data-initial={icon ? undefined : initial}>
        {icon && <Icon name={icon} />}
      </span>
      <div className="row-body">
        <div className="row-text">
          <bdi>{to ? <Link to={to}>{name}</Link> : name}</bdi> {tags}
          {detail && <div className="row-detail">{detail}</div>}
        </div>
        {children && <div className="buttons">{children}</div>}
      </div>
      {to && <Icon name="fa-angle-right" />}
    </li>
  );
}
