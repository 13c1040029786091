import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { useAction } from '../../../shared/store/useAction.ts';
import { ProofField } from '../../auth/containers/ProofField.tsx';
import { proof } from '../../auth/proof.reducer.ts';
import { adminProofRequested, proofCancelled } from '../admin-proof.actions.ts';
import { adminProof } from '../admin-proof.reducer.ts';
import { adminProofFeature } from '../admin-proof.saga.ts';
import { ProofDialog } from '../components/ProofDialog.tsx';
import { useFocusReturn } from './useFocusReturn.ts';

/** Shows the dialog that `callWithProof` opens. The admin layout renders it, for all its pages. */
export function ProofPrompt(): ReactElement | null {
  useFeature(adminProofFeature);
  const { prompt } = useSelector(adminProof.select);
  const { needs } = useSelector(proof.select);
  const form = useSubmit(adminProofRequested);
  const cancel = useAction(proofCancelled);
  useFocusReturn(Boolean(prompt));
  if (!prompt) return null;
  return (
    <ProofDialog needs={needs} form={form} onCancel={() => cancel()}>
      <ProofField factors={prompt} />
    </ProofDialog>
  );
}
