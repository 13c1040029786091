import { delay, put } from 'typed-redux-saga';
import type { WebhookDelivery } from '../../../contract/webhooks.ts';
import { requireBody } from '../../shared/connectivity/api.ts';
import { callApi } from '../../shared/connectivity/context.ts';
import { notifySuccess, notifyWarning } from '../../shared/notifications/notifications.actions.ts';
import { onEach, type Work } from '../../shared/request/request.saga.ts';
import { onLoad } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { deliveryChanged, retryRequested } from './webhooks.actions.ts';
import * as api from './webhooks.api.ts';
import { webhookDeliveries, webhookSettings } from './webhooks.reducer.ts';

/** The waits between looks at a retried delivery. Together they outlast a slow receiver. */
const WAITS_MS = [500, 1000, 2000, 4000, 8000, 8000, 8000];

function* refresh(delivery: WebhookDelivery): Work<WebhookDelivery> {
  const current = requireBody(yield* callApi(api.getDelivery, delivery.id), 'id');
  yield* put(deliveryChanged(current));
  return current;
}

/** The API only queues the attempt, so the delivery is read until it has been made. */
function* awaitAttempt(before: WebhookDelivery): Work<WebhookDelivery | undefined> {
  for (const wait of WAITS_MS) {
    yield* delay(wait);
    const current = yield* refresh(before);
    if (current.lastAttemptAt !== before.lastAttemptAt) return current;
  }
  return undefined;
}

export function* doRetry({ payload }: ActionOf<typeof retryRequested>): Work {
  // The queue may have made attempts since the list was loaded.
  const before = yield* refresh(payload);
  if (before.status === 'delivered') {
    yield* put(notifySuccess('It has been delivered in the meantime.'));
    return;
  }
  yield* callApi(api.retryDelivery, before.id);
  const after = yield* awaitAttempt(before);
  if (after?.status === 'delivered') yield* put(notifySuccess('The webhook is delivered.'));
  else yield* put(notifyWarning(after ? 'The retry failed too.' : 'The retry is still queued.'));
}

export const watchWebhookSettings = onLoad(webhookSettings, api.getWebhookSettings);
export const watchDeliveries = onLoad(webhookDeliveries, api.listDeliveries);
export const watchRetry = onEach(retryRequested, doRetry);

export const webhooksFeature: Feature = {
  slices: [webhookSettings, webhookDeliveries],
  watchers: [watchWebhookSettings, watchDeliveries, watchRetry],
};
