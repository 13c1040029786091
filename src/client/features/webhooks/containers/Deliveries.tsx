import type { ReactElement } from 'react';
import { useSearchParams } from 'react-router';
import { Button } from 'reactstrap';
import { Icon } from '../../../shared/components/Icon.tsx';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useResource } from '../../../shared/resource/useResource.ts';
import { DeliveryList } from '../components/DeliveryList.tsx';
import { STATUS_LABELS, StatusFilter } from '../components/StatusFilter.tsx';
import { retryRequested } from '../webhooks.actions.ts';
import { webhookDeliveries } from '../webhooks.reducer.ts';

export function Deliveries(): ReactElement {
  const [query, setQuery] = useSearchParams();
  const status = Object.keys(STATUS_LABELS).find((known) => known === query.get('status')) ?? '';
  const deliveries = useResource(webhookDeliveries, status);
  const retry = useSubmit(retryRequested);
  const actions = (
    <>
      <StatusFilter status={status} onChange={(to) => setQuery(to ? { status: to } : {})} />
      <Button outline size="sm" onClick={deliveries.reload}>
        <Icon name="fa-refresh" />
        Refresh
      </Button>
    </>
  );
  return (
    <Section title="Deliveries" actions={actions}>
      <p role="status" className="visually-hidden">
        {deliveries.data && `Deliveries shown: ${deliveries.data.length}`}
      </p>
      <Loaded
        from={deliveries}
        icon="fa-paper-plane-o"
        empty={status ? `There are no ${status} deliveries.` : 'Nothing has been sent yet.'}
      >
        {(list) => <DeliveryList deliveries={list} retry={retry} />}
      </Loaded>
    </Section>
  );
}
