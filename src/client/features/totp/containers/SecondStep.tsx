import type { ReactElement } from 'react';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { useAction } from '../../../shared/store/useAction.ts';
import { secondStepAbandoned } from '../../auth/auth.actions.ts';
import { SecondStepForm } from '../components/SecondStepForm.tsx';
import { secondStepFeature } from '../secondStep.saga.ts';
import { secondStepRequested } from '../totp.actions.ts';

export default function SecondStep({ challenge }: { challenge: string }): ReactElement {
  useFeature(secondStepFeature);
  const form = useSubmit(secondStepRequested, { challenge });
  return <SecondStepForm {...form} onCancel={useAction(secondStepAbandoned)} />;
}
