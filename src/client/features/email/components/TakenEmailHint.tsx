import type { ReactElement } from 'react';
import { Link } from 'react-router';

/** For somebody whose email has a user here that they may know nothing of. */
export function TakenEmailHint(): ReactElement {
  return (
    <p className="card-note">
      Is the email yours, but you never registered?{' '}
      <Link to="/forgot-password">Ask for a reset mail</Link>, and choose “This was not me” in it.
    </p>
  );
}
