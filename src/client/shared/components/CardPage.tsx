import type { ReactElement, ReactNode } from 'react';
import { Card } from 'reactstrap';
import { PageHeading, type PageHeadingProps } from './PageHeading.tsx';

/**
 * A page that is one centred card. The card is top-aligned, so its content stays put as it grows.
 */
export function CardPage(props: PageHeadingProps & { children?: ReactNode }): ReactElement {
  return (
    <Card body className="card-page">
      <PageHeading {...props} />
      {props.children}
    </Card>
  );
}
