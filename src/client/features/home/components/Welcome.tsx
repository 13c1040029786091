import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import './welcome.css';

interface Props {
  appName: string;
  canRegister: boolean;
}

/** A visitor's home page. */
export function Welcome({ appName, canRegister }: Props): ReactElement {
  return (
    <div className="welcome">
      <span className="door" />
      <PageHeading
        title={`Welcome to ${appName}`}
        lead="Come in. Everything of yours is behind one login."
      />
      <div className="buttons">
        <Link className="btn btn-primary" to="/login">
          Log in
        </Link>
        {canRegister && (
          <Link className="btn btn-outline-secondary" to="/register">
            Register
          </Link>
        )}
      </div>
    </div>
  );
}
