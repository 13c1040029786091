import type { WebhookDelivery, WebhookSettings } from '../../../contract/webhooks.ts';
import { type Answer, type Api, path } from '../../shared/connectivity/api.ts';

const DELIVERIES = '/admin/webhooks/deliveries';

export const getWebhookSettings = (api: Api): Answer<WebhookSettings> => api.get('/admin/webhooks');

/** An empty `status` lists them all. */
export const listDeliveries = (api: Api, status: string): Answer<WebhookDelivery[]> =>
  api.get(`${DELIVERIES}?limit=25${status && path`&status=${status}`}`);

export const getDelivery = (api: Api, id: string): Answer<WebhookDelivery> =>
  api.get(DELIVERIES + path`/${id}`);

export const retryDelivery = (api: Api, id: string): Answer =>
  api.post(DELIVERIES + path`/${id}/retry`);
