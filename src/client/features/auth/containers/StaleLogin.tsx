import { lazy, type ReactElement, Suspense } from 'react';
import { useSelector } from 'react-redux';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { selectSettings } from '../../../shared/settings/settings.reducer.ts';
import { useAction } from '../../../shared/store/useAction.ts';
import { useProfile } from '../../profile/containers/useProfile.ts';
import { StaleLoginNotice } from '../components/StaleLoginNotice.tsx';
import { freshLoginChosen, passwordLinkRequested } from '../proof.actions.ts';

const PasskeyProof = lazy(() => import('../../passkeys/containers/PasskeyProof.tsx'));

/** The ways in which a user with no password can confirm that it is them. */
export function StaleLogin(): ReactElement {
  const email = useProfile().data?.email;
  const mailLink = useSubmit(passwordLinkRequested);
  const hasProviders = useSelector(selectSettings).providers.length > 0;
  return (
    <StaleLoginNotice
      onLogInAgain={useAction(freshLoginChosen)}
      mailLink={hasProviders && email ? mailLink : undefined}
      email={email}
    >
      <Suspense>
        <PasskeyProof />
      </Suspense>
    </StaleLoginNotice>
  );
}
