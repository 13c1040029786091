import type { FastifyRequest } from 'fastify';
import { IdParams, NoContent } from '../../../contract/common.ts';
import { Profile, ProfileChanges, ProfileInput } from '../../../contract/profile.ts';
import type { Feature } from '../../shared/feature.ts';
import { apiUrl, noContent } from '../../shared/http/replies.ts';
import { refuseEveryMethod } from '../../shared/http/unknown-routes.ts';
import { visitOf } from '../../shared/http/visit.ts';
import { asCaller } from '../events/cause.ts';
import { permitSelf } from '../users/users.voters.ts';
import { cancelEmailChange, profileView, updateProfile } from './profile.service.ts';

const UPDATES = [
  { method: 'PUT', resource: 'profile', body: ProfileInput, summary: 'Set username and email' },
  {
    method: 'PATCH',
    resource: 'profile',
    body: ProfileChanges,
    summary: 'Change username or email',
  },
  { method: 'PATCH', resource: 'users', body: ProfileChanges, summary: 'Change username or email' },
];

const changesEmail = ({ actor, body }: FastifyRequest): boolean =>
  ((body as ProfileChanges).email?.trim() ?? actor.email) !== actor.email;

export const profile: Feature = {
  apiRoutes(api, ctx) {
    api.get(
      '/profile/:id',
      {
        onRequest: permitSelf,
        schema: {
          summary: "Read the caller's profile",
          params: IdParams,
          response: { 200: Profile },
        },
      },
      ({ actor }) => profileView(actor),
    );

    for (const { method, resource, body, summary } of UPDATES) {
      api.route({
        method,
        url: `/${resource}/:id`,
        config: { botCheck: changesEmail },
        onRequest: permitSelf,
        schema: { summary, params: IdParams, body, response: { 204: NoContent } },
        async handler(request, reply) {
          await updateProfile(ctx, request.actor, request.body, visitOf(request));
          return noContent(reply, apiUrl(ctx, resource, request.actor.id));
        },
      });
    }

    api.delete(
      '/profile/:id/pending-email',
      {
        onRequest: permitSelf,
        schema: {
          summary: 'Call off a change of email',
          params: IdParams,
          response: { 204: NoContent },
        },
      },
      async (request, reply) => {
        await cancelEmailChange(asCaller(ctx, request), request.actor);
        return noContent(reply);
      },
    );

    refuseEveryMethod(api, '/users');
  },

  exportUser: (_ctx, user) => Promise.resolve({ profile: profileView(user) }),
};
