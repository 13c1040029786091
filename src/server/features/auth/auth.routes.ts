import { LoginInput, Proof, TokenReply } from '../../../contract/auth.ts';
import { NoContent } from '../../../contract/common.ts';
import type { Feature } from '../../shared/feature.ts';
import { requireOwnOrigin } from '../../shared/http/origin.ts';
import { noContent } from '../../shared/http/replies.ts';
import { lifetimeEndOf } from '../sessions/lifetime.ts';
import { beginPasswordLogin } from './auth.service.ts';
import { requireCookieActor } from './authenticate.ts';
import { browserOf, handOver } from './browser.ts';
import { addEndSessionRoutes } from './end-sessions.routes.ts';
import { requireSession } from './login-flow.ts';
import { logOut } from './logout.ts';
import { describeProof } from './proof.ts';

export const auth: Feature = {
  apiRoutes(api, ctx) {
    api.post(
      '/login',
      {
        config: { public: true },
        schema: {
          summary: 'Log in with a password',
          body: LoginInput,
          response: { 200: TokenReply },
        },
      },
      async (request, reply) => {
        const outcome = await beginPasswordLogin(ctx, request.body, browserOf(ctx, request));
        return handOver(ctx, reply, requireSession(outcome));
      },
    );

    api.post(
      '/token/refresh',
      {
        config: { public: true },
        schema: {
          summary: 'Get a new token with the session cookie',
          response: { 200: TokenReply },
        },
      },
      async (request) => {
        requireOwnOrigin(ctx.config, request);
        const actor = await requireCookieActor(ctx, request);
        const endsAt = lifetimeEndOf(ctx.config, actor.signedInAt);
        return { token: await ctx.tokens.issue(actor, actor.sessionId, endsAt) };
      },
    );

    api.post(
      '/logout',
      {
        config: { public: true },
        schema: {
          summary: 'End the session of the cookie or the token',
          response: { 204: NoContent },
        },
      },
      async (request, reply) => {
        requireOwnOrigin(ctx.config, request);
        await logOut(ctx, request, reply);
        return noContent(reply);
      },
    );

    api.get(
      '/proof',
      {
        schema: {
          summary: 'Say what a sensitive change would ask of the caller now',
          response: { 200: Proof },
        },
      },
      ({ actor }) => describeProof(ctx, actor),
    );

    addEndSessionRoutes(api, ctx);
  },

  expiring: ['counters', 'pendingLogins'],
};
