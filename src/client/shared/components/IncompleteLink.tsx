import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { CardPage } from './CardPage.tsx';

interface Props {
  /** The page that mails a new link, if there is one. */
  renewAt?: string;
}

/** What the page of a mailed link shows when `useLinkToken` finds no token. */
export function IncompleteLink({ renewAt }: Props): ReactElement {
  return (
    <CardPage
      title="This link is incomplete"
      lead="Its end was lost on the way. Copy the whole URL from the mail into your browser's address bar."
    >
      {renewAt && (
        <Link className="btn btn-primary" to={renewAt}>
          Get a new link
        </Link>
      )}
    </CardPage>
  );
}
