import { lazy, type ReactElement, type ReactNode, Suspense, useState } from 'react';
import { shallowEqual, useSelector } from 'react-redux';
import { Link } from 'react-router';
import type { Newcomer } from '../../../../contract/providers.ts';
import { CardPage } from '../../../shared/components/CardPage.tsx';
import { RepeatedPasswordField } from '../../../shared/form/RepeatedPasswordField.tsx';
import { useReturnLink } from '../../../shared/navigation/useReturnLink.ts';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { selectSettings } from '../../../shared/settings/settings.reducer.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { CardFrame } from '../../cards/components/CardFrame.tsx';
import { TakenEmailHint } from '../../email/components/TakenEmailHint.tsx';
import { RegistrationForm } from '../components/RegistrationForm.tsx';
import { registerRequested, type RegistrationValues } from '../registration.actions.ts';
import { registration, selectInvitation, selectIsEmailTaken } from '../registration.reducer.ts';
import { registrationFeature } from '../registration.saga.ts';
import { PasswordAlternatives, PasswordlessLogins } from '../registration.slots.ts';

const CardField = lazy(() => import('../../cards/containers/CardField.tsx'));

const REFUSALS = {
  invite: 'Registration is by invitation. Open the link in yours to join.',
  closed: 'Registration is closed. Only those who have registered can log in.',
};

interface Props {
  /** A person who signs up through a provider, and therefore needs no password. */
  newcomer?: Newcomer;
  /** Shown above the form, or above the reason why there is none. */
  notice?: ReactNode;
  /** Shown last, and only with the form. */
  children?: ReactNode;
}

/** The sign-up form. In its place it may say why sign-up is closed, or to check the inbox. */
export function SignUp({ newcomer, notice, children }: Props): ReactElement {
  useFeature(registrationFeature);
  const invited = useSelector(selectInvitation, shallowEqual);
  const { onSubmit, ...form } = useSubmit(registerRequested);
  const {
    registration: mode,
    passwordMinLength,
    stripePublishableKey,
  } = useSelector(selectSettings);
  const { awaitsEmail } = useSelector(registration.select);
  const isEmailTaken = useSelector(selectIsEmailTaken);
  const [wantsPassword, setWantsPassword] = useState(true);
  const [username, setUsername] = useState('');
  const loginLink = <Link {...useReturnLink('/login')}>Log in</Link>;
  const toLogin = <>Already registered? {loginLink}</>;
  const note = <p className="card-note">{toLogin}</p>;
  const suggested = { username: newcomer?.username, email: (invited ?? newcomer)?.email };
  function submit(typed: RegistrationValues): void {
    // The store keeps a password that was typed before its fields were hidden.
    const values = wantsPassword ? typed : { username: typed.username, email: typed.email };
    setUsername(typed.username);
    onSubmit({ ...values, ...invited, ...(newcomer && { ticket: newcomer.ticket }) });
  }

  if (awaitsEmail) {
    const next = wantsPassword ? 'then log in' : 'or stay here and log in with a code';
    return (
      <CardPage key="sent" title="Check your inbox" lead={`Open the link we sent you, ${next}.`}>
        {!wantsPassword && <PasswordlessLogins username={username} />}
        <Link className="btn btn-outline-secondary" to="/verify-email">
          Get a new link
        </Link>
        {wantsPassword && (
          <p className="card-note">If you mistyped your email, log in to correct it.</p>
        )}
        <p className="card-note">Confirmed it? {loginLink}</p>
      </CardPage>
    );
  }
  if (mode === 'closed' || (mode === 'invite' && !invited)) {
    return (
      <CardPage title="Register" lead={REFUSALS[mode]}>
        {notice}
        {note}
      </CardPage>
    );
  }
  return (
    <CardPage title="Register" lead={newcomer ? 'Pick a username.' : toLogin}>
      {notice}
      <RegistrationForm
        {...form}
        onSubmit={submit}
        isInvited={Boolean(invited)}
        initialValues={(invited ?? newcomer) && suggested}
      >
        {!newcomer && wantsPassword && <RepeatedPasswordField minLength={passwordMinLength} />}
        {!wantsPassword && (
          <p className="form-text">You will log in with codes that we mail you.</p>
        )}
        {stripePublishableKey && (
          <Suspense fallback={<CardFrame />}>
            <CardField publishableKey={stripePublishableKey} />
          </Suspense>
        )}
      </RegistrationForm>
      {isEmailTaken && <TakenEmailHint />}
      {!newcomer && (
        <PasswordAlternatives wantsPassword={wantsPassword} onChange={setWantsPassword} />
      )}
      {children}
    </CardPage>
  );
}
