import { RegisterInput, RegisterReply } from '../../../contract/registration.ts';
import type { Feature } from '../../shared/feature.ts';
import { apiUrl } from '../../shared/http/replies.ts';
import { visitOf } from '../../shared/http/visit.ts';
import { handOver } from '../auth/browser.ts';
import { register } from './registration.service.ts';

export const registration: Feature = {
  apiRoutes(api, ctx, features) {
    api.post(
      '/register',
      {
        config: { public: true },
        schema: {
          summary: 'Sign up and log in',
          body: RegisterInput,
          response: { 201: RegisterReply },
        },
      },
      async (request, reply) => {
        const { user, session } = await register(ctx, features, request.body, visitOf(request));
        const login = session && (await handOver(ctx, reply, session));
        void reply.code(201).header('location', apiUrl(ctx, 'profile', user.id));
        return { msg: 'The user has been created successfully', ...login };
      },
    );
  },
};
