import { LinkInput, NoContent } from '../../../contract/common.ts';
import { EmailCorrection } from '../../../contract/email.ts';
import { RecipientInput } from '../../../contract/passwords.ts';
import type { Feature } from '../../shared/feature.ts';
import { noContent } from '../../shared/http/replies.ts';
import { visitOf } from '../../shared/http/visit.ts';
import { getCookieActor, getTokenActor } from '../auth/authenticate.ts';
import { browserOf } from '../auth/browser.ts';
import { confirmationStep } from './confirmation-step.ts';
import { correctEmail } from './correction.ts';
import { resendVerification, undoEmailChange, verifyEmail } from './email.service.ts';
import { disownEmail } from './unconfirmed.ts';

export const email: Feature = {
  apiRoutes(api, ctx, features) {
    api.post(
      '/email/verify',
      {
        config: { public: true },
        schema: { summary: 'Confirm an address', body: LinkInput, response: { 204: NoContent } },
      },
      async (request, reply) => {
        const caller = (await getTokenActor(ctx, request)) ?? (await getCookieActor(ctx, request));
        await verifyEmail(ctx, request.body.token, visitOf(request), caller?.id);
        return noContent(reply);
      },
    );

    api.post(
      '/email/resend',
      {
        config: { public: true, botCheck: true },
        schema: {
          summary: 'Mail a new link to an address that awaits confirmation',
          body: RecipientInput,
          response: { 204: NoContent },
        },
      },
      async (request, reply) => {
        await resendVerification(ctx, request.body.username, visitOf(request));
        return noContent(reply);
      },
    );

    api.post(
      '/email/undo',
      {
        config: { public: true },
        schema: {
          summary: 'Go back to the old address, and end every session',
          body: LinkInput,
          response: { 204: NoContent },
        },
      },
      async (request, reply) => {
        await undoEmailChange(ctx, features, request.body.token, visitOf(request));
        return noContent(reply);
      },
    );

    api.post(
      '/email/disown',
      {
        config: { public: true },
        schema: {
          summary: 'Take an email back from a stranger who signed up with it',
          body: LinkInput,
          response: { 204: NoContent },
        },
      },
      async (request, reply) => {
        await disownEmail(ctx, request.body.token);
        return noContent(reply);
      },
    );

    api.post(
      '/email/correct',
      {
        config: { public: true, botCheck: true },
        schema: {
          summary: 'Set the email that a login waits for, and mail it a link',
          body: EmailCorrection,
          response: { 204: NoContent },
        },
      },
      async (request, reply) => {
        await correctEmail(ctx, request.body, browserOf(ctx, request));
        return noContent(reply);
      },
    );
  },

  loginStep: confirmationStep,
  expiring: ['links'],
};
