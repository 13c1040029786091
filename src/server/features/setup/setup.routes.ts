import { LinkInput } from '../../../contract/common.ts';
import { RegisterReply } from '../../../contract/registration.ts';
import { SetupInput, SetupLink } from '../../../contract/setup.ts';
import type { Feature } from '../../shared/feature.ts';
import { visitOf } from '../../shared/http/visit.ts';
import { timestamp } from '../../shared/time.ts';
import { welcome } from '../registration/welcome.ts';
import { endSetupIfDone, requireSetupLink } from './setup-links.ts';
import { createFirstAdmin } from './setup.service.ts';

export const setup: Feature = {
  apiRoutes(api, ctx) {
    api.post(
      '/setup/check',
      {
        config: { public: true },
        schema: {
          summary: 'Check a setup link, without using it up',
          body: LinkInput,
          response: { 200: SetupLink },
        },
      },
      async ({ body }) => ({
        expiresAt: timestamp((await requireSetupLink(ctx, body.token)).expiresAt),
      }),
    );

    api.post(
      '/setup',
      {
        config: { public: true },
        schema: {
          summary: 'Create the first admin with the link that start-up printed, and log in',
          body: SetupInput,
          response: { 201: RegisterReply },
        },
      },
      async (request, reply) =>
        welcome(ctx, reply, await createFirstAdmin(ctx, request.body, visitOf(request))),
    );
  },

  eventEmitted: (tx, { type, action }) =>
    action === 'role_granted' || type === 'user.imported' ? endSetupIfDone(tx) : undefined,

  expiring: ['setupLinks'],
};
