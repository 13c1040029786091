import { Type } from '@sinclair/typebox';
import { ActivityEvent } from '../../../contract/activity.ts';
import { PageQuery } from '../../../contract/common.ts';
import type { Feature } from '../../shared/feature.ts';
import { linkPage } from '../../shared/http/replies.ts';
import { DAY } from '../../shared/time.ts';
import { deleteEventsBefore, listEvents, pageEvents } from './activity.queries.ts';
import { eventView } from './activity.service.ts';

export const activity: Feature = {
  apiRoutes(api, ctx) {
    api.get(
      '/activity',
      {
        schema: {
          summary: "List the caller's security events, newest first",
          querystring: PageQuery,
          response: { 200: Type.Array(ActivityEvent) },
        },
      },
      async ({ actor, query }, reply) =>
        linkPage(ctx, reply, await pageEvents(ctx.db, actor.id, query)).map(eventView),
    );
  },

  exportUser: async ({ db }, user) => ({
    activity: (await listEvents(db, user.id)).map(eventView),
  }),

  prune: ({ db, clock, config }) =>
    deleteEventsBefore(db, clock.now() - config.eventRetentionDays * DAY),
};
