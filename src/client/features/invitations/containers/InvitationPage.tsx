import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { Link, Navigate } from 'react-router';
import { CardPage } from '../../../shared/components/CardPage.tsx';
import { IncompleteLink } from '../../../shared/components/IncompleteLink.tsx';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { useLinkToken } from '../../../shared/navigation/location.ts';
import { returnTo } from '../../../shared/navigation/returnAddress.ts';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useResource } from '../../../shared/resource/useResource.ts';
import { selectSettings } from '../../../shared/settings/settings.reducer.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { useAction } from '../../../shared/store/useAction.ts';
import { accountPage } from '../../accounts/accountPage.ts';
import { logoutRequested } from '../../auth/auth.actions.ts';
import { selectAuth } from '../../auth/auth.reducer.ts';
import { NextStep } from '../components/NextStep.tsx';
import { invitationAcceptRequested } from '../invitations.actions.ts';
import { invitation } from '../invitations.reducer.ts';
import { joiningFeature } from '../joining.saga.ts';

/** The registration page reads both values from the fragment, which no server sees. */
const backHere = (token: string, email: string): string =>
  returnTo({
    pathname: '/invitation',
    search: '',
    hash: `#${new URLSearchParams({ token, email })}`,
  });

/** The link is used up by a button, not by opening the page, which mail scanners also do. */
function Invitation({ token }: { token: string }): ReactElement {
  useFeature(joiningFeature);
  const viewer = useSelector(selectAuth);
  const loaded = useResource(invitation, { token, viewer: viewer.userId ?? '' });
  const accept = useSubmit(invitationAcceptRequested, { token });
  const logout = useAction(logoutRequested);
  const { registration } = useSelector(selectSettings);
  const { data, error } = loaded;

  if (data?.joined && data.userId === viewer.userId) {
    return <Navigate replace to={accountPage(data.account.id)} />;
  }
  if (error?.statusCode === 400) {
    return (
      <CardPage
        title="This invitation is no longer valid"
        lead="It was accepted, revoked or replaced, or its seven days are over. If you are not in the account yet, ask for a new one."
      >
        <Link className="btn btn-primary" to="/accounts">
          See your accounts
        </Link>
      </CardPage>
    );
  }
  return (
    <CardPage
      title={data ? `Join ${data.account.name}` : 'Invitation'}
      lead={data && `${data.sender} has invited you as a ${data.role}.`}
    >
      <Loaded from={loaded}>
        {(preview) => (
          <NextStep
            invitation={preview}
            viewer={viewer}
            isRegistrationClosed={registration === 'closed'}
            returnSuffix={backHere(token, preview.email)}
            accept={accept}
            onLogout={() => logout()}
          />
        )}
      </Loaded>
    </CardPage>
  );
}

export default function InvitationPage(): ReactElement {
  const token = useLinkToken();
  return token ? <Invitation token={token} /> : <IncompleteLink />;
}
