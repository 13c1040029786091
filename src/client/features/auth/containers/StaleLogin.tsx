import { type ReactElement, Suspense } from 'react';
import { useAction } from '../../../shared/store/useAction.ts';
import { ProofFallbacks, ProofMethods } from '../auth.slots.ts';
import { StaleLoginNotice } from '../components/StaleLoginNotice.tsx';
import { freshLoginChosen } from '../proof.actions.ts';

/** The ways in which a user with no password can confirm that it is them. */
export function StaleLogin(): ReactElement {
  const fallbacks = (
    <Suspense>
      <ProofFallbacks />
    </Suspense>
  );
  return (
    <StaleLoginNotice onLogInAgain={useAction(freshLoginChosen)} footer={fallbacks}>
      <Suspense>
        <ProofMethods />
      </Suspense>
    </StaleLoginNotice>
  );
}
