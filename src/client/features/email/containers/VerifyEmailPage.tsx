import type { ReactElement } from 'react';
import { Link, useLocation } from 'react-router';
import { CardPage } from '../../../shared/components/CardPage.tsx';
import { IncompleteLink } from '../../../shared/components/IncompleteLink.tsx';
import { RequestButton } from '../../../shared/components/RequestButton.tsx';
import { useLinkToken } from '../../../shared/navigation/location.ts';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { RecipientForm } from '../components/RecipientForm.tsx';
import { resendRequested, verifyRequested } from '../email.actions.ts';
import { emailFeature } from '../email.saga.ts';

/** The link is used up by the button, not by opening the page, which mail scanners also do. */
export default function VerifyEmailPage(): ReactElement {
  useFeature(emailFeature);
  const token = useLinkToken();
  const verify = useSubmit(verifyRequested, { token });
  const resend = useSubmit(resendRequested);
  // Links inside the app also lead here without a token, and are not incomplete. They can be told
  // apart because the router gives them a key.
  const cameFromOutside = useLocation().key === 'default';
  if (!token && cameFromOutside) return <IncompleteLink renewAt="/verify-email" />;
  if (!token) {
    return (
      <CardPage
        key="resend"
        title="Get a new link"
        lead="We will mail you a link to confirm your address with."
      >
        <RecipientForm {...resend} />
      </CardPage>
    );
  }
  return (
    <CardPage title="Confirm your email" lead="One press, and we know that this address is yours.">
      <RequestButton block color="primary" busy="Confirming..." request={verify}>
        Confirm my address
      </RequestButton>
      <p className="card-note">
        Has the link expired? <Link to="/verify-email">Get a new one</Link>
      </p>
    </CardPage>
  );
}
