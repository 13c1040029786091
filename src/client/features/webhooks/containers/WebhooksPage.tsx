import type { ReactElement } from 'react';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { useResource } from '../../../shared/resource/useResource.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { Destination, WebhooksOff } from '../components/Destination.tsx';
import { webhookSettings } from '../webhooks.reducer.ts';
import { webhooksFeature } from '../webhooks.saga.ts';
import { Deliveries } from './Deliveries.tsx';

export default function WebhooksPage(): ReactElement {
  useFeature(webhooksFeature);
  return (
    <>
      <PageHeading title="Webhooks" lead="Events, posted to your app as they happen." />
      <Loaded from={useResource(webhookSettings)}>
        {(settings) =>
          settings.origin ? (
            <>
              <Destination {...settings} />
              <Deliveries />
            </>
          ) : (
            <WebhooksOff />
          )
        }
      </Loaded>
    </>
  );
}
