import { type ReactElement, useContext, useEffect } from 'react';
import { useSelector } from 'react-redux';
import type { ProofFactors } from '../../../../contract/auth.ts';
import { Field } from '../../../shared/form/Field.tsx';
import { PendingContext } from '../../../shared/form/Form.tsx';
import { selectHasFullApi } from '../../../shared/settings/settings.reducer.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { useAction } from '../../../shared/store/useAction.ts';
import { proofRequested } from '../proof.actions.ts';
import { proof } from '../proof.reducer.ts';
import { proofFeature } from '../proof.saga.ts';
import { ProofFactor } from './ProofFactor.tsx';
import { StaleLogin } from './StaleLogin.tsx';

interface Props {
  hint?: string;
  /** The second factors to ask for, in a form where `STRICT_PROOF` does not decide that. */
  factors?: ProofFactors;
}

/**
 * Asks for proof of identity inside a `Form`. A user with a password gets the field
 * `current_password`. A user without one gets other ways to confirm, unless their login is fresh.
 * If the server wants their second factor too, its field follows.
 */
export function ProofField({ hint, factors }: Props): ReactElement {
  useFeature(proofFeature);
  const { needs, ...usualFactors } = useSelector(proof.select);
  const hasFullApi = useSelector(selectHasFullApi);
  const isSubmitting = useContext(PendingContext);
  const load = useAction(proofRequested);

  // Ask the server again after each submit: the login may no longer be fresh, or the submit may
  // have set a password.
  useEffect(() => {
    if (hasFullApi && !isSubmitting) load();
  }, [hasFullApi, isSubmitting, load]);

  if (needs === 'fresh_login') return <StaleLogin />;
  return (
    <>
      {needs === 'password' && (
        <Field
          name="current_password"
          type="password"
          label="Current password"
          autoComplete="current-password"
          hint={hint}
        />
      )}
      <ProofFactor {...(factors ?? usualFactors)} />
    </>
  );
}
