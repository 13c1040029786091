import type { ReactElement } from 'react';

export function Badge(props: { isWarning?: boolean; children: string }): ReactElement {
  return <span className={props.isWarning ? 'badge warning' : 'badge'}>{props.children}</span>;
}
