import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { Link } from 'react-router';
import { CardPage } from '../../../shared/components/CardPage.tsx';
import { selectReturnSuffix } from '../../../shared/navigation/returnAddress.ts';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { selectIsRegistrationOpen } from '../../../shared/settings/settings.reducer.ts';
import { loginRequested } from '../auth.actions.ts';
import { LoginForm } from '../components/LoginForm.tsx';

export default function LoginPage(): ReactElement {
  const isRegistrationOpen = useSelector(selectIsRegistrationOpen);
  const returnSuffix = useSelector(selectReturnSuffix);
  return (
    <CardPage title="Log in" lead="Welcome back.">
      <LoginForm {...useSubmit(loginRequested)} />
      {isRegistrationOpen && (
        <p className="card-note">
          New here? <Link to={`/register${returnSuffix}`}>Register</Link>
        </p>
      )}
    </CardPage>
  );
}
