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
const ConfirmationStep = lazy(() => import('../../email/containers/ConfirmationStep.tsx'));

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

/** Every step of a login has the same URL, so `?redirect=` survives them. */
export default function LoginPage(): ReactElement {
  const { challenge, unconfirmed } = useSelector(selectAuth);
  if (challenge === undefined && !unconfirmed) return <FirstStep />;
  return (
    <Suspense fallback={<Loading />}>
      {challenge !== undefined && <SecondStep challenge={challenge} />}
      {unconfirmed && <ConfirmationStep {...unconfirmed} />}
    </Suspense>
  );
}
