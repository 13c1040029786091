import type { WebhookDelivery } from '../../../contract/webhooks.ts';
import { defineRequest } from '../../shared/request/request.actions.ts';
import { defineAction } from '../../shared/store/action.ts';

export const retryRequested = defineRequest<WebhookDelivery>('DELIVERY_RETRY__REQUESTED');

export const deliveryChanged = defineAction<WebhookDelivery>('DELIVERY__CHANGED');
