import type { WebhookDelivery, WebhookSettings } from '../../../contract/webhooks.ts';
import { defineResource } from '../../shared/resource/resource.ts';
import { deliveryChanged } from './webhooks.actions.ts';

export const webhookSettings = defineResource<WebhookSettings>('webhookSettings');

const listed = defineResource<WebhookDelivery[], string>('webhookDeliveries');

/** A changed delivery keeps its row, even if the list's filter no longer matches it. */
export const webhookDeliveries: typeof listed = {
  ...listed,
  reducer(before, action) {
    const state = listed.reducer(before, action);
    if (!deliveryChanged.match(action)) return state;
    const changed = action.payload;
    return { ...state, data: state.data?.map((old) => (old.id === changed.id ? changed : old)) };
  },
};
