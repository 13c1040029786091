import { lazy, type ReactElement } from 'react';
import { useSelector } from 'react-redux';
import type { ChallengeInput } from '../../../../contract/second-factor.ts';
import { RequestButton } from '../../../shared/components/RequestButton.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { useAction } from '../../../shared/store/useAction.ts';
import { secondStepAbandoned } from '../../auth/auth.actions.ts';
import { selectAuth } from '../../auth/auth.reducer.ts';
import SecondStep from '../../totp/containers/SecondStep.tsx';
import { PasskeyStep } from '../components/PasskeyStep.tsx';
import { passkeyStepRequested } from '../second-factor.actions.ts';
import { secondFactorFeature } from '../second-factor.saga.ts';

const FactorSetup = lazy(() => import('./FactorSetup.tsx'));

/** The second step of a user who has a passkey, or who has no factor yet. */
export default function FactorStep({ challenge }: ChallengeInput): ReactElement {
  useFeature(secondFactorFeature);
  const { factors } = useSelector(selectAuth);
  const request = useSubmit(passkeyStepRequested, { challenge });
  const restart = useAction(secondStepAbandoned);
  if (!factors?.length) return <FactorSetup challenge={challenge} />;
  if (!factors.includes('app')) return <PasskeyStep request={request} onRestart={restart} />;
  return (
    <SecondStep challenge={challenge}>
      <RequestButton block className="mt-2" busy="Asking your device..." request={request}>
        Use your passkey
      </RequestButton>
    </SecondStep>
  );
}
