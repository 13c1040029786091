import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { BusyButton } from '../../../shared/components/BusyButton.tsx';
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
  const { pending, onSubmit } = useSubmit(confirmRequested);
  if (obstacle || !data?.length) return null;
  return (
    <BusyButton type="button" color="primary" pending={pending} onClick={() => onSubmit()}>
      Use a passkey
    </BusyButton>
  );
}
