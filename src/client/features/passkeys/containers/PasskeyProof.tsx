import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { RequestButton } from '../../../shared/components/RequestButton.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useResource } from '../../../shared/resource/useResource.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { selectObstacle } from '../obstacle.ts';
import { confirmRequested } from '../passkeys.actions.ts';
import { passkeys } from '../passkeys.reducer.ts';
import { passkeysFeature } from '../passkeys.saga.ts';

/** Makes a stale login fresh without leaving the page, for a user who has a passkey. */
export default function PasskeyProof(): ReactElement | null {
  useFeature(passkeysFeature);
  const { data } = useResource(passkeys);
  const obstacle = useSelector(selectObstacle);
  const confirm = useSubmit(confirmRequested);
  if (obstacle || !data?.length) return null;
  return (
    <RequestButton color="primary" busy="Asking your device..." request={confirm}>
      Use a passkey
    </RequestButton>
  );
}
