import { deliveryChanged } from '../../src/client/features/webhooks/webhooks.actions.ts';
import {
  webhookDeliveries,
  webhookSettings,
} from '../../src/client/features/webhooks/webhooks.reducer.ts';
import { testReducer, testResource } from '../support/unit/reducers.ts';

const [first, second] = ['d1', 'd2'].map((id) => ({ id, status: 'failed' }));
const delivered = { id: 'd1', status: 'delivered' };
const list = { args: 'failed', data: [first, second], next: '?after=d2' };

testResource(webhookSettings, {
  key: 'webhookSettings',
  prefix: 'WEBHOOK_SETTINGS',
  data: { types: [] },
});
testResource(webhookDeliveries, {
  key: 'webhookDeliveries',
  prefix: 'WEBHOOK_DELIVERIES',
  ...list,
});

testReducer(webhookDeliveries.reducer, [
  [
    'changes a delivery in its place',
    list,
    deliveryChanged(delivered),
    { ...list, data: [delivered, second] },
  ],
  ['leaves a list that is loading', { args: '' }, deliveryChanged(delivered), { args: '' }],
]);
