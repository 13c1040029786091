import type { ReactElement, ReactNode } from 'react';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { Row, Rows } from '../../../shared/components/Row.tsx';
import { Section } from '../../../shared/components/Section.tsx';

interface Props {
  username: string;
  hasFullApi: boolean;
  hasAccounts?: boolean;
  hasFiles?: boolean;
  /** Sections to show first. */
  children?: ReactNode;
}

/** A signed-in user's home page: what there is to do here. */
export function Overview({
  username,
  hasFullApi,
  hasAccounts = hasFullApi,
  hasFiles = true,
  children,
}: Props): ReactElement {
  return (
    <div className="reading">
      <PageHeading
        title={`Welcome, ${username}`}
        lead="You are logged in. Make yourself at home."
      />
      {children}
      <Section>
        <Rows>
          <Row
            name="See your profile"
            to="/profile"
            icon="fa-user"
            detail="Your username and email."
          />
          {hasAccounts && (
            <Row
              name="Work with a team"
              to="/accounts"
              icon="fa-users"
              detail={
                hasFiles
                  ? 'Create an account, invite people and share files.'
                  : 'Create an account and invite people.'
              }
            />
          )}
          {hasFullApi && (
            <>
              <Row
                name="Protect your login"
                to="/settings/security"
                icon="fa-shield"
                detail="Add a passkey, or a second step."
              />
              <Row
                name="Check your logins"
                to="/settings/devices"
                icon="fa-laptop"
                detail="Log out a device that you no longer use."
              />
            </>
          )}
        </Rows>
      </Section>
    </div>
  );
}
