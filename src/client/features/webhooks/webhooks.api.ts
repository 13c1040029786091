import type { WebhookDelivery, WebhookSettings } from '../../../contract/webhooks.ts';
import { type Answer, type Api, path } from '../../shared/connectivity/api.ts';

const DELIVERIES = '/admin/webhooks/deliveries';

export const getWebhookSettings = (api: Api): Answer<WebhookSettings> => api.get('/admin/webhooks');

/** An empty `status` lists them all. */
export const listDeliveries = (api: Api, status: string): Answer<WebhookDelivery[]> =>
  api.get(`${DELIVERIES}?limit=25${status && path`&status=${status}`}`);

/** No route reads one delivery, so this asks for the page of one that starts with it. */
export async function findDelivery(
  api: Api,
  { id, createdAt }: WebhookDelivery,
): Promise<WebhookDelivery | undefined> {
  const justBefore = `${Date.parse(createdAt)}.${id}0`;
  const { body } = await api.get<WebhookDelivery[]>(
    DELIVERIES + path`?limit=1&after=${justBefore}`,
  );
  return body.find((delivery) => delivery.id === id);
}

export const retryDelivery = (api: Api, id: string): Answer =>
  api.post(DELIVERIES + path`/${id}/retry`);
