import type { ReactElement } from 'react';
import { Link } from 'react-router';

/** Tells a visitor how to get their email back if a stranger has registered with it. */
export function TakenEmailHint(): ReactElement {
  return (
    <p className="card-note">
      Is the email yours, but you never registered?{' '}
      <Link to="/forgot-password">Ask for a reset mail</Link>, and choose “This was not me” in it.
    </p>
  );
}
