import type { ReactElement } from 'react';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { useResource } from '../../../shared/resource/useResource.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { activity } from '../activity.reducer.ts';
import { activityFeature } from '../activity.saga.ts';
import { EventList } from '../components/EventList.tsx';

export default function ActivityPage(): ReactElement {
  useFeature(activityFeature);
  return (
    <>
      <PageHeading
        title="Activity"
        lead="Logins and changes in the last 90 days. If one was not you, change your password."
      />
      <Section>
        <Loaded from={useResource(activity)} empty="Nothing has happened lately." icon="fa-history">
          {(events) => <EventList events={events} />}
        </Loaded>
      </Section>
    </>
  );
}
