import type { ReactElement } from 'react';
import { useMatch } from 'react-router';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { useProfile } from '../../profile/containers/useProfile.ts';
import { UnconfirmedNotice } from '../components/UnconfirmedNotice.tsx';
import { resendRequested } from '../email.actions.ts';
import { emailFeature } from '../email.saga.ts';

export default function VerificationBanner(): ReactElement | null {
  useFeature(emailFeature);
  const { data: user } = useProfile();
  const resend = useSubmit(resendRequested, { username: user?.username ?? '' });
  const isConfirming = useMatch('/verify-email') !== null;
  // During a change of email it is the new one that needs confirming. The Profile page says so.
  if (!user || user.emailVerified || user.pendingEmail || isConfirming) return null;
  return <UnconfirmedNotice email={user.email} resend={resend} />;
}
