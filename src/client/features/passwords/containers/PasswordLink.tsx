import type { ReactElement } from 'react';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { useProfile } from '../../profile/containers/useProfile.ts';
import { PasswordLinkOffer } from '../components/PasswordLinkOffer.tsx';
import { passwordLinkRequested } from '../passwords.actions.ts';
import { passwordsFeature } from '../passwords.saga.ts';

/** Offers a first password by mail, to a user whose provider cannot prove a fresh login. */
export default function PasswordLink(): ReactElement | null {
  useFeature(passwordsFeature);
  const email = useProfile().data?.email;
  const request = useSubmit(passwordLinkRequested);
  return email ? <PasswordLinkOffer email={email} request={request} /> : null;
}
