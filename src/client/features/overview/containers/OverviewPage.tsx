import type { ReactElement } from 'react';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { useResource } from '../../../shared/resource/useResource.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { Health } from '../components/Health.tsx';
import { Trends } from '../components/Trends.tsx';
import { adminOverview } from '../overview.reducer.ts';
import { overviewFeature } from '../overview.saga.ts';

export default function OverviewPage(): ReactElement {
  useFeature(overviewFeature);
  return (
    <>
      <PageHeading title="Overview" />
      <Loaded from={useResource(adminOverview)}>
        {({ days, problems }) => (
          <>
            <Health problems={problems} />
            <Trends days={days} />
          </>
        )}
      </Loaded>
    </>
  );
}
