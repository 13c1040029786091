import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { CardPage } from '../../../shared/components/CardPage.tsx';
import { RequestButton } from '../../../shared/components/RequestButton.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';
import { Choices } from './Choices.tsx';
import type { Viewer } from './LoggedInAs.tsx';

export interface RefusalProps {
  appName: string;
  viewer: Viewer;
  /** Tells the app that the login has failed. */
  deny: Submit;
  denyLabel?: string;
}

function WaysOut(props: RefusalProps & { loginLabel: string }): ReactElement {
  const { appName, viewer, deny, loginLabel, denyLabel = `Back to ${appName}` } = props;
  return (
    <Choices>
      <Link replace className="btn btn-primary" to={viewer.loginUrl}>
        {loginLabel}
      </Link>
      <RequestButton request={deny}>{denyLabel}</RequestButton>
    </Choices>
  );
}

export function NoAccess(props: RefusalProps): ReactElement {
  const lead = (
    <>
      You are logged in as <strong>{props.viewer.username}</strong>, who may not use this app. If
      you need it, ask an administrator.
    </>
  );
  return (
    <CardPage title={`No access to ${props.appName}`} lead={lead}>
      <WaysOut {...props} loginLabel="Log in as somebody else" />
    </CardPage>
  );
}

export function NoProof(props: RefusalProps): ReactElement {
  return (
    <CardPage
      title="Confirm that it is you"
      lead={`${props.appName} needs a recent login, and the service that you logged in with did not confirm one.`}
    >
      <p>Log in again. If you come back to this page, use a password or a passkey.</p>
      <WaysOut {...props} loginLabel="Log in again" />
    </CardPage>
  );
}
