import { type Static, Type } from '@sinclair/typebox';
import { PageQuery, Timestamp } from './common.ts';

const STATUSES = ['pending', 'delivered', 'failed'] as const;

/** A `pending` delivery will be tried, or tried again. A `failed` one was given up. */
export const DeliveryStatus = Type.Unsafe<(typeof STATUSES)[number]>(
  Type.String({ enum: STATUSES }),
);
export type DeliveryStatus = Static<typeof DeliveryStatus>;

const PROBLEMS = ['status', 'redirect', 'timeout', 'connection', 'tls', 'unreadable'] as const;

export const WebhookDelivery = Type.Object({
  id: Type.String({ description: "The webhook-id header, which is the event's id" }),
  type: Type.String({ description: 'As in user.created' }),
  status: DeliveryStatus,
  attempts: Type.Integer(),
  problem: Type.Optional(
    Type.Unsafe<(typeof PROBLEMS)[number]>(
      Type.String({ enum: PROBLEMS, description: 'Why the last attempt failed' }),
    ),
  ),
  responseStatus: Type.Optional(Type.Integer({ description: "The last reply's HTTP status" })),
  lastAttemptAt: Type.Optional(Timestamp),
  nextAttemptAt: Type.Optional(Timestamp),
  createdAt: Timestamp,
});
export type WebhookDelivery = Static<typeof WebhookDelivery>;

export const DeliveryQuery = Type.Object({
  status: Type.Optional(DeliveryStatus),
  ...PageQuery.properties,
});
export type DeliveryQuery = Static<typeof DeliveryQuery>;

export const WebhookSettings = Type.Object({
  origin: Type.Optional(
    Type.String({ description: "WEBHOOK_URL's origin. Absent while webhooks are off." }),
  ),
  types: Type.Array(Type.String(), { description: 'WEBHOOK_EVENTS. Empty for every type.' }),
});
export type WebhookSettings = Static<typeof WebhookSettings>;
