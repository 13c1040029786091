import type { ReactElement } from 'react';
import type { EmailCorrection } from '../../../../contract/email.ts';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { useAction } from '../../../shared/store/useAction.ts';
import { confirmationStepEnded } from '../../auth/auth.actions.ts';
import { CorrectionForm } from '../components/CorrectionForm.tsx';
import { correctionFeature } from '../correction.saga.ts';
import { correctionRequested } from '../email.actions.ts';

export default function ConfirmationStep({ challenge, email }: EmailCorrection): ReactElement {
  useFeature(correctionFeature);
  const form = useSubmit(correctionRequested, { challenge });
  return <CorrectionForm {...form} email={email} onCancel={useAction(confirmationStepEnded)} />;
}
