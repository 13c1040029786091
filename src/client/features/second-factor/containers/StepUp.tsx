import type { ReactElement, ReactNode } from 'react';
import { CardPage } from '../../../shared/components/CardPage.tsx';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { Form } from '../../../shared/form/Form.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useResource } from '../../../shared/resource/useResource.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { ProofField } from '../../auth/containers/ProofField.tsx';
import { stepUpRequested } from '../second-factor.actions.ts';
import { stepUpNeeds } from '../second-factor.reducer.ts';
import { stepUpFeature } from '../step-up.saga.ts';

interface Props {
  /** Who demands the second factor. */
  appName: string;
  /** Shown last, as a way out. */
  children?: ReactNode;
}

/** A page that gets a signed-in user a session with two factors, and then comes back to its URL. */
export function StepUp({ appName, children }: Props): ReactElement {
  useFeature(stepUpFeature);
  const form = useSubmit(stepUpRequested);
  return (
    <CardPage
      title="Two-step login needed"
      lead={`${appName} asks for a second way to show that it is you.`}
    >
      <Loaded from={useResource(stepUpNeeds)}>
        {({ needsProof, needsSetup }) => (
          <Form {...form}>
            {/* The second factor is asked for in the next step. */}
            {needsProof && <ProofField factors={{}} />}
            <SubmitButton block busy="Checking...">
              {needsSetup ? 'Set up two-step login' : 'Continue'}
            </SubmitButton>
          </Form>
        )}
      </Loaded>
      {children}
    </CardPage>
  );
}
