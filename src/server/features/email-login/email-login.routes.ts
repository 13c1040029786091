import { TokenReply } from '../../../contract/auth.ts';
import { EmailChallenge, EmailCodeInput } from '../../../contract/email-login.ts';
import { RecipientInput } from '../../../contract/passwords.ts';
import type { Context } from '../../shared/context.ts';
import type { Api } from '../../shared/http/api.ts';
import { browserOf, handOver } from '../auth/browser.ts';
import { requireSession } from '../auth/login-flow.ts';
import { beginCodeLogin } from './code-login.ts';
import { requestCode } from './code-request.ts';

export function addRoutes(api: Api, ctx: Context): void {
  api.post(
    '/login/email',
    {
      config: { public: true, botCheck: true },
      schema: {
        summary: 'Mail a code to log in with',
        body: RecipientInput,
        response: { 200: EmailChallenge },
      },
    },
    (request) => requestCode(ctx, request.body.username, browserOf(ctx, request)),
  );

  api.post(
    '/login/email/confirm',
    {
      config: { public: true },
      schema: {
        summary: 'Log in with a mailed code',
        body: EmailCodeInput,
        response: { 200: TokenReply },
      },
    },
    async (request, reply) => {
      const outcome = await beginCodeLogin(ctx, request.body, browserOf(ctx, request));
      return handOver(ctx, reply, requireSession(outcome));
    },
  );
}
