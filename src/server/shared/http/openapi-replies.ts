import type { TSchema } from '@sinclair/typebox';
import type { FastifySchema } from 'fastify';
import { ActivityEvent } from '../../../contract/activity.ts';
import { ManagedAccount, ManagedAccountWithMembers } from '../../../contract/admin-accounts.ts';
import { LoginMethods, ManagedUser } from '../../../contract/admin.ts';
import { ErrorReply } from '../../../contract/errors.ts';
import { AuditEvent } from '../../../contract/events.ts';
import { OAuthClient, OAuthClientWithSecret } from '../../../contract/oauth-clients.ts';
import { Overview } from '../../../contract/overview.ts';
import { Session } from '../../../contract/sessions.ts';
import { WebhookDelivery, WebhookSettings } from '../../../contract/webhooks.ts';
import type { Config } from '../config/config.ts';

/** The replies that an API key can get. A generated client has a named type for each. */
const NAMED_SCHEMAS: Record<string, object> = {
  ActivityEvent,
  AuditEvent,
  ErrorReply,
  LoginMethods,
  ManagedAccount,
  ManagedAccountWithMembers,
  ManagedUser,
  OAuthClient,
  OAuthClientWithSecret,
  Overview,
  Session,
  WebhookDelivery,
  WebhookSettings,
};

export function listNamedSchemas({ accounts }: Config): Record<string, object> {
  const hidden: object[] = accounts ? [] : [ManagedAccount, ManagedAccountWithMembers];
  return Object.fromEntries(
    Object.entries(NAMED_SCHEMAS).filter(([, schema]) => !hidden.includes(schema)),
  );
}

const LINK_HEADER = {
  Link: { type: 'string', description: 'The URL of the next page, as rel="next", if there is one' },
};

function referTo(schema: TSchema): object {
  const name = Object.keys(NAMED_SCHEMAS).find((key) => NAMED_SCHEMAS[key] === schema);
  if (name) return { $ref: `#/components/schemas/${name}` };
  return schema.items ? { ...schema, items: referTo(schema.items as TSchema) } : schema;
}

const describeReply = (schema: TSchema, mediaType = 'application/json'): object => ({
  description: schema.description ?? 'Done',
  ...(schema.type === 'null'
    ? { type: 'null' }
    : { content: { [mediaType]: { schema: referTo(schema) } } }),
});

/** A route's replies, by status. An error is JSON even where the route `produces` something else. */
export function describeReplies({ response, produces, querystring }: FastifySchema): object {
  const isPaged = Boolean((querystring as TSchema | undefined)?.properties?.after);
  const replies = Object.entries((response ?? {}) as Record<string, TSchema>).map(
    ([status, schema]) => [
      status,
      { ...describeReply(schema, produces?.[0]), ...(isPaged && { headers: LINK_HEADER }) },
    ],
  );
  return {
    ...(response ? Object.fromEntries(replies) : { 200: { description: 'Done' } }),
    default: describeReply(ErrorReply),
  };
}
