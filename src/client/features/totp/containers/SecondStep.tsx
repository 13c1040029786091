import type { ReactElement, ReactNode } from 'react';
import { useSelector } from 'react-redux';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { useAction } from '../../../shared/store/useAction.ts';
import { secondStepAbandoned } from '../../auth/auth.actions.ts';
import { selectAuth } from '../../auth/auth.reducer.ts';
import { SecondStepForm } from '../components/SecondStepForm.tsx';
import { secondStepFeature } from '../secondStep.saga.ts';
import { secondStepRequested } from '../totp.actions.ts';

interface Props {
  challenge: string;
  /** Buttons for the user's other second factors. */
  children?: ReactNode;
}

export default function SecondStep({ challenge, children }: Props): ReactElement {
  useFeature(secondStepFeature);
  const form = useSubmit(secondStepRequested, { challenge });
  const { required } = useSelector(selectAuth);
  return (
    <SecondStepForm {...form} offersTrust={!required} onCancel={useAction(secondStepAbandoned)}>
      {children}
    </SecondStepForm>
  );
}
