import { lazy, type ReactElement, Suspense } from 'react';
import { useSelector } from 'react-redux';
import { Link } from 'react-router';
import { CardPage } from '../../../shared/components/CardPage.tsx';
import { Loading } from '../../../shared/components/Placeholder.tsx';
import { selectReturnSuffix } from '../../../shared/navigation/returnAddress.ts';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import {
  selectHasFullApi,
  selectIsRegistrationOpen,
} from '../../../shared/settings/settings.reducer.ts';
import { PasskeyLogin } from '../../passkeys/containers/PasskeyLogin.tsx';
import { ProviderButtons } from '../../providers/containers/ProviderButtons.tsx';
import { loginRequested } from '../auth.actions.ts';
import { selectAuth } from '../auth.reducer.ts';
import { LoginForm } from '../components/LoginForm.tsx';

const SecondStep = lazy(() => import('../../totp/containers/SecondStep.tsx'));

function FirstStep(): ReactElement {
  const hasFullApi = useSelector(selectHasFullApi);
  const isRegistrationOpen = useSelector(selectIsRegistrationOpen);
  const returnSuffix = useSelector(selectReturnSuffix);
  const toRegistration = (
    <>
      New here? <Link to={`/register${returnSuffix}`}>Register</Link>
    </>
  );
  return (
    <CardPage title="Log in" lead={isRegistrationOpen ? toRegistration : 'Welcome back.'}>
      <LoginForm {...useSubmit(loginRequested)} hasFullApi={hasFullApi} />
      {hasFullApi && <PasskeyLogin />}
      <ProviderButtons />
    </CardPage>
  );
}

/** Both steps are at one address, which so keeps the page to return to. */
export default function LoginPage(): ReactElement {
  const { challenge } = useSelector(selectAuth);
  if (challenge === undefined) return <FirstStep />;
  return (
    <Suspense fallback={<Loading />}>
      <SecondStep challenge={challenge} />
    </Suspense>
  );
}
