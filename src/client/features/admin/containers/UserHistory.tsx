import type { ReactElement } from 'react';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { RequestButton } from '../../../shared/components/RequestButton.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useResource } from '../../../shared/resource/useResource.ts';
import { EventList } from '../../activity/components/EventList.tsx';
import { SessionList } from '../../sessions/components/SessionList.tsx';
import { userLogoutRequested } from '../admin.actions.ts';
import { userActivity, userSessions } from '../admin.reducer.ts';
import { AuditLogLink } from '../components/AuditLogLink.tsx';

export function UserHistory({
  id,
  isReadOnly,
}: {
  id: string;
  isReadOnly?: boolean;
}): ReactElement {
  const sessions = useResource(userSessions, id);
  const activity = useResource(userActivity, id);
  const logout = useSubmit(userLogoutRequested, { id });
  const everywhere = !isReadOnly && sessions.data?.some(({ current }) => !current) && (
    <RequestButton size="sm" request={logout}>
      Log out everywhere
    </RequestButton>
  );
  return (
    <>
      <Section title="Devices" actions={everywhere}>
        <Loaded from={sessions} icon="fa-laptop" empty="Not logged in anywhere.">
          {(list) => <SessionList sessions={list} />}
        </Loaded>
      </Section>
      <Section title="Activity" actions={<AuditLogLink id={id} size="sm" />}>
        <Loaded from={activity} icon="fa-history" empty="Nothing lately.">
          {(events) => <EventList events={events} />}
        </Loaded>
      </Section>
    </>
  );
}
