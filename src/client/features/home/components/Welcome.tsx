import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import './welcome.css';

interface Props {
  appName: string;
  username?: string;
  canRegister: boolean;
}

export function Welcome({ appName, username, canRegister }: Props): ReactElement {
  const isVisitor = username === undefined;
  return (
    <div className="welcome">
      <span className="door" />
      <PageHeading
        title={isVisitor ? `Welcome to ${appName}` : `Welcome, ${username}`}
        lead={
          isVisitor
            ? 'Come in. Everything of yours is behind one login.'
            : 'You are logged in. Make yourself at home.'
        }
      />
      <div className="d-flex flex-wrap justify-content-center gap-2">
        <Link className="btn btn-primary" to={isVisitor ? '/login' : '/profile'}>
          {isVisitor ? 'Log in' : 'See your profile'}
        </Link>
        {isVisitor && canRegister && (
          <Link className="btn btn-outline-secondary" to="/register">
            Register
          </Link>
        )}
      </div>
    </div>
  );
}
