import { lazy, type ReactElement, Suspense, useContext, useEffect } from 'react';
import { useSelector } from 'react-redux';
import { Field } from '../../../shared/form/Field.tsx';
import { PendingContext } from '../../../shared/form/Form.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { selectHasFullApi, selectSettings } from '../../../shared/settings/settings.reducer.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { useAction } from '../../../shared/store/useAction.ts';
import { StaleLoginNotice } from '../components/StaleLoginNotice.tsx';
import { freshLoginChosen, passwordLinkRequested, proofRequested } from '../proof.actions.ts';
import { proof } from '../proof.reducer.ts';
import { proofFeature } from '../proof.saga.ts';

const PasskeyProof = lazy(() => import('../../passkeys/containers/PasskeyProof.tsx'));

/**
 * The part of a `Form` that shows it is the user: the field `current_password` or, for a user who
 * has none, other ways to confirm when their login is not known to be fresh.
 */
export function ProofField({ hint }: { hint?: string }): ReactElement | null {
  useFeature(proofFeature);
  const { needs } = useSelector(proof.select);
  const hasFullApi = useSelector(selectHasFullApi);
  const isSubmitting = useContext(PendingContext);
  const load = useAction(proofRequested);
  const logInAgain = useAction(freshLoginChosen);
  const mailLink = useSubmit(passwordLinkRequested);
  const hasProviders = useSelector(selectSettings).providers.length > 0;

  // Asked again after each submit, which may have come too late, or have set a password.
  useEffect(() => {
    if (hasFullApi && !isSubmitting) load();
  }, [hasFullApi, isSubmitting, load]);

  if (needs === 'nothing') return null;
  if (needs === 'fresh_login') {
    return (
      <StaleLoginNotice onLogInAgain={logInAgain} mailLink={hasProviders ? mailLink : undefined}>
        <Suspense>
          <PasskeyProof />
        </Suspense>
      </StaleLoginNotice>
    );
  }
  return (
    <Field
      name="current_password"
      type="password"
      label="Current password"
      autoComplete="current-password"
      hint={hint}
    />
  );
}
