import type { ReactElement } from 'react';
import { RequestButton } from '../../../shared/components/RequestButton.tsx';
import { StepUp } from '../../second-factor/containers/StepUp.tsx';
import { LoggedInAs } from '../components/LoggedInAs.tsx';
import type { RefusalProps } from '../components/Refusal.tsx';

export function SecondFactorNeeded(props: RefusalProps): ReactElement {
  const { appName, viewer, deny, denyLabel = `Back to ${appName}` } = props;
  return (
    <StepUp appName={appName}>
      <RequestButton block className="mt-2 text-break" request={deny}>
        {denyLabel}
      </RequestButton>
      <LoggedInAs {...viewer} />
    </StepUp>
  );
}
