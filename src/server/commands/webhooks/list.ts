import type { DeliveryStatus, WebhookDelivery } from '../../../contract/webhooks.ts';
import { pageDeliveries } from '../../features/webhooks/webhooks.queries.ts';
import { deliveryView } from '../../features/webhooks/webhooks.service.ts';
import { withExistingData } from '../existing-data.ts';
import type { Format } from '../output.ts';
import { printList } from '../print-list.ts';

export interface ListFlags extends Format {
  status?: DeliveryStatus;
}

const cellsOf = (delivery: WebhookDelivery): string[] => [
  delivery.id,
  delivery.createdAt,
  delivery.type,
  delivery.status,
  String(delivery.attempts),
  String(delivery.responseStatus ?? delivery.problem ?? ''),
];

export const list = ({ status, ...format }: ListFlags): Promise<void> =>
  withExistingData(({ db }) =>
    printList(
      format,
      async (query) => {
        const { items, next } = await pageDeliveries(db, { ...query, status });
        return { items: items.map(deliveryView), next };
      },
      cellsOf,
    ),
  );
