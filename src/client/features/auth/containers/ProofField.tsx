import { type ReactElement, useContext, useEffect } from 'react';
import { useSelector } from 'react-redux';
import { Field } from '../../../shared/form/Field.tsx';
import { PendingContext } from '../../../shared/form/Form.tsx';
import { selectHasFullApi } from '../../../shared/settings/settings.reducer.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { useAction } from '../../../shared/store/useAction.ts';
import { proofRequested } from '../proof.actions.ts';
import { proof } from '../proof.reducer.ts';
import { proofFeature } from '../proof.saga.ts';
import { StaleLogin } from './StaleLogin.tsx';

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

  // Asked again after each submit, which may have come too late, or have set a password.
  useEffect(() => {
    if (hasFullApi && !isSubmitting) load();
  }, [hasFullApi, isSubmitting, load]);

  if (needs === 'nothing') return null;
  if (needs === 'fresh_login') return <StaleLogin />;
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
