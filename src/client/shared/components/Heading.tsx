import type { ReactElement, ReactNode } from 'react';

export interface HeadingProps {
  /** A sentence under the title. */
  lead?: ReactNode;
  /** Buttons beside the title. */
  actions?: ReactNode;
}

/** The layout around the title of a page or of a section. */
export function Heading({
  lead,
  actions,
  children,
}: HeadingProps & { children: ReactNode }): ReactElement {
  return (
    <div className="page-heading">
      <div>
        {children}
        {lead && <p>{lead}</p>}
      </div>
      {actions && <div className="buttons">{actions}</div>}
    </div>
  );
}
