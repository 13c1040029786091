import { ForwardAuthQuery } from '../../../contract/forward-auth.ts';
import type { Feature } from '../../shared/feature.ts';
import { getCookieActor, getTokenActor } from '../auth/authenticate.ts';
import { vouchFor } from './forward-auth.service.ts';
import { loginRequired } from './login-address.ts';

export const forwardAuth: Feature = {
  apiRoutes(api, ctx) {
    api.get(
      '/forward-auth',
      {
        config: { public: true },
        schema: {
          summary: 'Tell a proxy, in Remote-* headers, whose cookie or token this is',
          querystring: ForwardAuthQuery,
        },
      },
      async (request, reply) => {
        const actor = (await getCookieActor(ctx, request)) ?? (await getTokenActor(ctx, request));
        if (!actor) throw loginRequired(ctx, request);
        return reply.headers(await vouchFor(ctx, actor, request.query)).send();
      },
    );
  },
};
