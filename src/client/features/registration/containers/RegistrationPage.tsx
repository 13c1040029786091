import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { Link } from 'react-router';
import { CardPage } from '../../../shared/components/CardPage.tsx';
import { selectReturnSuffix } from '../../../shared/navigation/returnAddress.ts';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { selectSettings } from '../../../shared/settings/settings.reducer.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { RegistrationForm } from '../components/RegistrationForm.tsx';
import { registerRequested } from '../registration.actions.ts';
import { registration } from '../registration.reducer.ts';
import { registrationFeature } from '../registration.saga.ts';

const REFUSALS = {
  invite: 'Registration is by invitation. Open the link in yours to join.',
  closed: 'Registration is closed.',
};

export default function RegistrationPage(): ReactElement {
  useFeature(registrationFeature);
  const form = useSubmit(registerRequested);
  const settings = useSelector(selectSettings);
  const { awaitsEmail } = useSelector(registration.select);
  const toLogin = (
    <p className="card-note">
      Already registered? <Link to={`/login${useSelector(selectReturnSuffix)}`}>Log in</Link>
    </p>
  );

  if (awaitsEmail) {
    return (
      <CardPage key="sent" title="Check your inbox" lead="Open the link we sent you, then log in.">
        {toLogin}
      </CardPage>
    );
  }
  if (settings.registration !== 'open') {
    return (
      <CardPage title="Register" lead={REFUSALS[settings.registration]}>
        {toLogin}
      </CardPage>
    );
  }
  return (
    <CardPage title="Register" lead="It takes a minute.">
      <RegistrationForm {...form} passwordMinLength={settings.passwordMinLength} />
      {toLogin}
    </CardPage>
  );
}
