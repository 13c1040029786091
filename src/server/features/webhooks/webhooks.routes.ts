import { Type } from '@sinclair/typebox';
import { IdParams, NoContent } from '../../../contract/common.ts';
import { DeliveryQuery, WebhookDelivery, WebhookSettings } from '../../../contract/webhooks.ts';
import type { Feature } from '../../shared/feature.ts';
import { linkPage, noContent } from '../../shared/http/replies.ts';
import { FOR_OPERATORS } from '../admin/admin.voters.ts';
import { operatorOf } from '../admin/operator.ts';
import { activate } from './activation.ts';
import { listWebhookProblems } from './health.ts';
import { sealedPayloads } from './payload.ts';
import { isSubscribed, requireKnownTypes, storePatterns } from './subscription.ts';
import { pageDeliveries } from './webhooks.queries.ts';
import {
  deliveryView,
  queueWebhook,
  requireDelivery,
  retryDelivery,
  settingsView,
} from './webhooks.service.ts';

export const webhooks: Feature = {
  apiRoutes(api, ctx) {
    api.get(
      '/admin/webhooks',
      {
        ...FOR_OPERATORS,
        schema: {
          operationId: 'getWebhookSettings',
          summary: 'Read where webhooks go, and for which events',
          response: { 200: WebhookSettings },
        },
      },
      () => settingsView(ctx.config),
    );

    api.get(
      '/admin/webhooks/deliveries',
      {
        ...FOR_OPERATORS,
        schema: {
          operationId: 'listWebhookDeliveries',
          summary: 'List webhook deliveries, newest first',
          querystring: DeliveryQuery,
          response: { 200: Type.Array(WebhookDelivery) },
        },
      },
      async ({ query }, reply) =>
        linkPage(ctx, reply, await pageDeliveries(ctx.db, query)).map(deliveryView),
    );

    api.get(
      '/admin/webhooks/deliveries/:id',
      {
        ...FOR_OPERATORS,
        schema: {
          operationId: 'getWebhookDelivery',
          summary: 'Read a webhook delivery',
          params: IdParams,
          response: { 200: WebhookDelivery },
        },
      },
      async ({ params }) => deliveryView(await requireDelivery(ctx, params.id)),
    );

    api.post(
      '/admin/webhooks/deliveries/:id/retry',
      {
        ...FOR_OPERATORS,
        schema: {
          operationId: 'retryWebhookDelivery',
          summary: 'Try a pending or failed delivery now',
          params: IdParams,
          response: { 204: NoContent },
        },
      },
      async (request, reply) => {
        await retryDelivery(ctx, operatorOf(request), request.params.id);
        return noContent(reply);
      },
    );
  },

  async routes(app, ctx, features) {
    requireKnownTypes(ctx.config, features);
    await storePatterns(ctx);
    await activate(app, ctx);
  },

  async eventEmitted(tx, event) {
    if (await isSubscribed(tx, event.type)) await queueWebhook(tx, event);
  },

  healthProblems: async ({ config, db, clock }) =>
    config.webhookUrl ? listWebhookProblems(db, clock.now()) : [],

  sealed: [sealedPayloads],
  expiring: ['webhookDeliveries'],
};
