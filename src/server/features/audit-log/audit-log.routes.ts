import { Readable } from 'node:stream';
import { Type } from '@sinclair/typebox';
import { AuditEvent, EventFilter, EventQuery } from '../../../contract/events.ts';
import type { Feature } from '../../shared/feature.ts';
import { linkPage } from '../../shared/http/replies.ts';
import { timestamp } from '../../shared/time.ts';
import { FOR_OPERATORS } from '../admin/admin.voters.ts';
import { listEventTypes } from '../events/emit.ts';
import { findEvents, listOwnActions } from './audit-log.service.ts';
import { exportEvents } from './csv.ts';

export const auditLog: Feature = {
  apiRoutes(api, ctx, features) {
    api.get(
      '/admin/events',
      {
        ...FOR_OPERATORS,
        schema: {
          summary: 'List the events of the audit log, newest first',
          operationId: 'listEvents',
          querystring: EventQuery,
          response: { 200: Type.Array(AuditEvent) },
        },
      },
      async ({ query }, reply) => {
        const readEvents = await findEvents(ctx, query);
        return linkPage(ctx, reply, await readEvents(query));
      },
    );

    api.get<{ Querystring: EventFilter; Reply: unknown }>(
      '/admin/events/export',
      {
        ...FOR_OPERATORS,
        schema: {
          summary: 'Download the events of the audit log as CSV, newest first',
          operationId: 'exportEvents',
          produces: ['text/csv'],
          querystring: EventFilter,
          response: { 200: Type.String() },
        },
      },
      async ({ query }, reply) => {
        // If the stream fails, Fastify cuts the connection, so the download fails too.
        const csv = Readable.from(await exportEvents(ctx, query), { objectMode: false });
        const today = timestamp(ctx.clock.now()).slice(0, 10);
        return reply
          .type('text/csv; charset=utf-8')
          .header('content-disposition', `attachment; filename="audit-log-${today}.csv"`)
          .send(csv);
      },
    );

    api.get(
      '/admin/event-types',
      {
        ...FOR_OPERATORS,
        schema: {
          summary: 'List every type of event',
          operationId: 'listEventTypes',
          response: { 200: Type.Array(Type.String()) },
        },
      },
      () => listEventTypes(features),
    );
  },

  exportUser: async (ctx, user) => ({ actions: await listOwnActions(ctx, user.id) }),
};
