import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { CardPage } from '../../../shared/components/CardPage.tsx';
import { IncompleteLink } from '../../../shared/components/IncompleteLink.tsx';
import { RequestButton } from '../../../shared/components/RequestButton.tsx';
import { useLinkToken } from '../../../shared/navigation/location.ts';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { disownFeature } from '../disown.saga.ts';
import { disownRequested } from '../email.actions.ts';

export default function NotMePage(): ReactElement {
  useFeature(disownFeature);
  const token = useLinkToken();
  const disown = useSubmit(disownRequested, { token });
  if (!token) return <IncompleteLink renewAt="/forgot-password" />;
  return (
    <CardPage
      title="Take your email back"
      lead="Somebody signed up with your email. If that was not you, remove it from their user. You get no more of their mail, and can use the email yourself."
    >
      <RequestButton block color="primary" busy="Removing..." request={disown}>
        This was not me
      </RequestButton>
      <p className="card-note">
        If you did sign up, do not press this: you could no longer reset your password.
      </p>
      <p className="card-note">
        Has the link expired? <Link to="/forgot-password">Ask for a reset mail</Link>, which has a
        new one.
      </p>
    </CardPage>
  );
}
