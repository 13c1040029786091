import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useResource } from '../../../shared/resource/useResource.ts';
import { selectSettings } from '../../../shared/settings/settings.reducer.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { InvitationList } from '../components/InvitationList.tsx';
import { InviteForm } from '../components/InviteForm.tsx';
import {
  invitationResendRequested,
  invitationRevokeRequested,
  inviteRequested,
} from '../invitations.actions.ts';
import { invitations } from '../invitations.reducer.ts';
import { invitationsFeature } from '../invitations.saga.ts';

/** A manager's part of the members page. `id` is the account's. */
export function Invitations({ id }: { id: string }): ReactElement {
  useFeature(invitationsFeature);
  const resend = useSubmit(invitationResendRequested, { id });
  const revoke = useSubmit(invitationRevokeRequested, { id });
  return (
    <>
      <InviteForm
        {...useSubmit(inviteRequested, { id })}
        isRegistrationClosed={useSelector(selectSettings).registration === 'closed'}
      />
      <Section title="Pending invitations">
        <Loaded
          from={useResource(invitations, id)}
          icon="fa-envelope-o"
          empty="No invitation is waiting for an answer."
        >
          {(list) => <InvitationList invitations={list} resend={resend} revoke={revoke} />}
        </Loaded>
      </Section>
    </>
  );
}
