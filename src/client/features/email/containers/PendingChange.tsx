import type { ReactElement } from 'react';
import type { Profile } from '../../../../contract/profile.ts';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { PendingEmail } from '../../profile/components/PendingEmail.tsx';
import { emailChangeCancelRequested } from '../../profile/profile.actions.ts';
import { resendRequested } from '../email.actions.ts';
import { emailFeature } from '../email.saga.ts';

/** The Profile page's section for a new email that has not been confirmed yet. */
export default function PendingChange({ user }: { user: Profile }): ReactElement {
  useFeature(emailFeature);
  const resend = useSubmit(resendRequested, { username: user.username });
  const cancel = useSubmit(emailChangeCancelRequested);
  return <PendingEmail email={user.pendingEmail ?? ''} resend={resend} cancel={cancel} />;
}
