import {
  OptionalPasswordInput,
  RegisterInput,
  RegisterReply,
} from '../../../contract/registration.ts';
import type { Feature } from '../../shared/feature.ts';
import { visitOf } from '../../shared/http/visit.ts';
import { register } from './registration.service.ts';
import { welcome } from './welcome.ts';

export const registration: Feature = {
  apiRoutes(api, ctx, features) {
    api.post(
      '/register',
      {
        config: { public: true, botCheck: true },
        schema: {
          summary: 'Sign up and log in',
          body: ctx.config.emailLogin ? OptionalPasswordInput : RegisterInput,
          response: { 201: RegisterReply },
        },
      },
      async (request, reply) => {
        const { plainPassword: password, ...application } = request.body;
        const visit = visitOf(request);
        return welcome(ctx, reply, await register(ctx, features, application, { password }, visit));
      },
    );
  },
};
