import type { ReactElement } from 'react';
import { RequestButton } from '../../../shared/components/RequestButton.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';
import { StepCard } from './StepCard.tsx';

interface Props {
  /** Left out where passkeys cannot work. */
  passkey?: Submit;
  app: Submit;
  onRestart: () => void;
}

export function FactorChoice({ passkey, app, onRestart }: Props): ReactElement {
  return (
    <StepCard
      title="Set up two-step login"
      lead="You need a second way to show that it is you. It takes about a minute."
      onRestart={onRestart}
    >
      {passkey && (
        <>
          <RequestButton block color="primary" busy="Asking your device..." request={passkey}>
            Add a passkey
          </RequestButton>
          <p className="form-text text-center mt-2 mb-4">
            Your fingerprint, face, PIN or security key.
          </p>
        </>
      )}
      <RequestButton block color={passkey ? undefined : 'primary'} request={app}>
        Use an authenticator app
      </RequestButton>
      <p className="form-text text-center mt-2 mb-2">Codes from your phone or password manager.</p>
    </StepCard>
  );
}
