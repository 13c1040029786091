import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { CardPage } from '../../../shared/components/CardPage.tsx';
import type { PageHeadingProps } from '../../../shared/components/PageHeading.tsx';

/** Says why the link cannot be used, and how else to become an admin. */
export function UnusableLink(heading: PageHeadingProps): ReactElement {
  return (
    <CardPage {...heading}>
      <p>
        While there are no users, each start of the server prints a new link. You can also make an
        admin at any time, with this command on the server:
      </p>
      <p>
        <code>
          foyer users create USERNAME EMAIL <span className="text-nowrap">--role ROLE_ADMIN</span>
        </code>
      </p>
      <p className="card-note">
        Already an admin? <Link to="/admin/overview">Go to the admin area</Link>
      </p>
    </CardPage>
  );
}
