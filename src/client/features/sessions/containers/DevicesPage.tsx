import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { RequestButton } from '../../../shared/components/RequestButton.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useResource } from '../../../shared/resource/useResource.ts';
import { selectSettings } from '../../../shared/settings/settings.reducer.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { SessionList } from '../components/SessionList.tsx';
import { otherSessionsEndRequested, sessionEndRequested } from '../sessions.actions.ts';
import { sessions } from '../sessions.reducer.ts';
import { sessionsFeature } from '../sessions.saga.ts';
import { ProvenEnd, ProvenEndOthers } from './ProvenEnd.tsx';

export default function DevicesPage(): ReactElement {
  useFeature(sessionsFeature);
  const loaded = useResource(sessions);
  const { sessionNotice = '', strictProof } = useSelector(selectSettings);
  const end = useSubmit(sessionEndRequested);
  const others = useSubmit(otherSessionsEndRequested);
  const endOthers =
    loaded.data?.some(({ current }) => !current) &&
    (strictProof ? (
      <ProvenEndOthers />
    ) : (
      <RequestButton request={others}>Log out all other devices</RequestButton>
    ));
  return (
    <>
      <PageHeading
        title="Devices"
        lead={`Where you are logged in. ${sessionNotice}`.trim()}
        actions={endOthers}
      />
      <Section>
        <Loaded from={loaded}>
          {(list) => (
            <SessionList
              sessions={list}
              isEnding={end.pending}
              onEnd={end.onSubmit}
              EndButton={strictProof && ProvenEnd}
            />
          )}
        </Loaded>
      </Section>
    </>
  );
}
