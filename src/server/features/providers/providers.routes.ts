import { IdParams } from '../../../contract/common.ts';
import {
  CallbackInput,
  CallbackReply,
  Departure,
  ProviderLoginInput,
  ProviderRegisterInput,
} from '../../../contract/providers.ts';
import { RegisterReply } from '../../../contract/registration.ts';
import type { Feature } from '../../shared/feature.ts';
import { requireOwnOrigin } from '../../shared/http/origin.ts';
import { visitOf } from '../../shared/http/visit.ts';
import { register } from '../registration/registration.service.ts';
import { welcome } from '../registration/welcome.ts';
import { credentialFor } from './newcomers.ts';
import { requireProvider, takeCallback } from './providers.service.ts';
import { sealedState } from './sealed-state.ts';
import { beginTrip, travellerOf } from './trips.ts';

export const providers: Feature = {
  apiRoutes(api, ctx, features) {
    api.post(
      '/providers/:id/login',
      {
        config: { public: true },
        schema: {
          summary: 'Begin a login with a provider',
          params: IdParams,
          body: ProviderLoginInput,
          response: { 200: Departure },
        },
      },
      ({ params, body: { returnSuffix, fresh } }, reply) =>
        beginTrip(ctx, requireProvider(ctx, params.id), { returnSuffix, fresh }, reply),
    );

    api.post(
      '/providers/:id/callback',
      {
        config: { public: true },
        schema: {
          summary: "Finish a login or a link with the provider's answer",
          params: IdParams,
          body: CallbackInput,
          response: { 200: CallbackReply },
        },
      },
      (request, reply) => {
        requireOwnOrigin(ctx.config, request);
        const provider = requireProvider(ctx, request.params.id);
        return takeCallback(ctx, provider, request.body.query, reply);
      },
    );

    api.post(
      '/register/provider',
      {
        config: { public: true, botCheck: true },
        schema: {
          summary: 'Sign up after a first login with a provider',
          body: ProviderRegisterInput,
          response: { 201: RegisterReply },
        },
      },
      async (request, reply) => {
        const { ticket, ...application } = request.body;
        const credential = await credentialFor(ctx, ticket, travellerOf(ctx, request));
        const visit = visitOf(request);
        return welcome(ctx, reply, await register(ctx, features, application, credential, visit));
      },
    );
  },

  expiring: ['providerTrips'],

  sealed: [sealedState],
};
