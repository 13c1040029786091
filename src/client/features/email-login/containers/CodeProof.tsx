import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { RequestButton } from '../../../shared/components/RequestButton.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { useProfile } from '../../profile/containers/useProfile.ts';
import { ProofCodeEntry } from '../components/ProofCodeEntry.tsx';
import { codeProofRequested, codeRequested } from '../email-login.actions.ts';
import { emailLogin } from '../email-login.reducer.ts';
import { emailLoginFeature } from '../email-login.saga.ts';

/** Makes a stale login fresh without leaving the page, for a user who has an email. */
export default function CodeProof(): ReactElement | null {
  useFeature(emailLoginFeature);
  const { username = '', email } = useProfile().data ?? {};
  const { challenge = '' } = useSelector(emailLogin.select);
  const request = useSubmit(codeRequested, { username });
  const confirm = useSubmit(codeProofRequested, { challenge });
  if (!email) return null;
  return (
    <>
      {challenge && <ProofCodeEntry key={challenge} email={email} confirm={confirm} />}
      <RequestButton busy="Sending..." request={request}>
        {challenge ? 'Mail me a new code' : 'Mail me a code'}
      </RequestButton>
    </>
  );
}
