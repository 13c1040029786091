import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { CardPage } from '../shared/components/CardPage.tsx';

export function NotFoundPage(): ReactElement {
  return (
    <CardPage title="Page not found" lead="The address may be mistyped, or the page may be gone.">
      <Link className="btn btn-primary" to="/">
        Go to the home page
      </Link>
    </CardPage>
  );
}
