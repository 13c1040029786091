import type { ReactElement } from 'react';
import { RequestButton } from '../../../shared/components/RequestButton.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';
import { StepCard } from './StepCard.tsx';

interface Props {
  request: Submit;
  onRestart: () => void;
}

/** The second step of a user who has a passkey and no app. */
export function PasskeyStep({ request, onRestart }: Props): ReactElement {
  return (
    <StepCard
      title="One more step"
      lead="Confirm this login with your passkey."
      onRestart={onRestart}
    >
      <RequestButton block color="primary" busy="Asking your device..." request={request}>
        Use your passkey
      </RequestButton>
      <p className="card-note">Lost it? An administrator can reset your two-step login.</p>
    </StepCard>
  );
}
