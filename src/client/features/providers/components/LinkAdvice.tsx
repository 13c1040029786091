import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { Newcomer } from '../../../../contract/providers.ts';

/** Tells an already registered user how to link the provider. A matching email does not link it. */
export function LinkAdvice({ providerName, email, emailTaken }: Newcomer): ReactElement {
  return (
    <p
      className={
        emailTaken ? 'alert alert-warning text-break' : 'small text-body-secondary text-break'
      }
    >
      {emailTaken
        ? `A user with the email ${email} exists, but ${providerName} is not linked to it. If it is yours, `
        : `This ${providerName} account${email && ` (${email})`} is new here. If you have registered already, `}
      <Link className="text-reset" to="/login?redirect=%2Fsettings%2Fsecurity">
        log in as before
      </Link>{' '}
      and link {providerName} in your security settings.
    </p>
  );
}
