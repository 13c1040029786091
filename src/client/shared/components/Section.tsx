import type { ReactElement, ReactNode } from 'react';
import { Card } from 'reactstrap';
import { Heading } from './Heading.tsx';
import type { PageHeadingProps } from './PageHeading.tsx';

type Props = Partial<PageHeadingProps> & { children?: ReactNode };

/** One card of a page, with an `h2` if it has a title. */
export function Section({ title, lead, actions, children }: Props): ReactElement {
  return (
    <Card body tag="section" className="mb-4">
      {title && (
        <Heading lead={lead} actions={actions}>
          <h2>{title}</h2>
        </Heading>
      )}
      {children}
    </Card>
  );
}
