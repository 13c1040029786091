import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { Navigate, useLocation, useParams } from 'react-router';
import type { Authorization } from '../../../../contract/oauth.ts';
import { CardPage } from '../../../shared/components/CardPage.tsx';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useResource } from '../../../shared/resource/useResource.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { selectAuth } from '../../auth/auth.reducer.ts';
import { freshLoginUrl } from '../../auth/freshLogin.ts';
import { answeredAuthorization, authorization } from '../authorization.reducer.ts';
import { authorizationFeature } from '../authorization.saga.ts';
import { Consent } from '../components/Consent.tsx';
import { Continuing } from '../components/Continuing.tsx';
import { NoAccess, NoProof } from '../components/Refusal.tsx';
import { Returning } from '../components/Returning.tsx';
import { decisionRequested } from '../oauth.actions.ts';
import { SecondFactorNeeded } from './SecondFactorNeeded.tsx';

function NextStep({ id, request }: { id: string; request: Authorization }): ReactElement {
  const here = useLocation();
  const { username } = useSelector(selectAuth);
  const isAnswered = useSelector(answeredAuthorization.select) === id;
  const decision = useSubmit(decisionRequested, { id });
  const allow = useSubmit(decisionRequested, { id, allow: true });
  const deny = useSubmit(decisionRequested, { id, allow: false });
  const appName = request.app.name;
  const asSomebodyElse = { username, loginUrl: freshLoginUrl(here) };
  const again = { username, loginUrl: freshLoginUrl(here, request.loginHint) };

  if (isAnswered) return <Returning appName={appName} />;
  switch (request.needs) {
    case 'login':
      return <Navigate replace to={again.loginUrl} />;
    case 'proof':
      return <NoProof appName={appName} viewer={again} deny={deny} />;
    case 'access':
      return <NoAccess appName={appName} viewer={asSomebodyElse} deny={deny} />;
    case 'second_factor':
      return <SecondFactorNeeded appName={appName} viewer={asSomebodyElse} deny={deny} />;
    case 'consent':
      return <Consent request={request} viewer={asSomebodyElse} decision={decision} />;
    case 'nothing':
      return <Continuing title={`Logging in to ${appName}`} request={allow} />;
  }
}

export default function AuthorizationPage(): ReactElement {
  useFeature(authorizationFeature);
  const { id = '' } = useParams();
  const loaded = useResource(authorization, { id, visit: useLocation().key });

  if (loaded.data) return <NextStep id={id} request={loaded.data} />;
  if (loaded.error?.statusCode === 404) {
    return <Navigate replace to="/authorize/error?error=request_expired" />;
  }
  return (
    <CardPage title="Log in to an app">
      <Loaded from={loaded}>{() => null}</Loaded>
    </CardPage>
  );
}
