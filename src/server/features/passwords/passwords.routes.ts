import { Type } from '@sinclair/typebox';
import { IdParams } from '../../../contract/common.ts';
import {
  ChangePasswordInput,
  RecipientInput,
  ResetPasswordInput,
} from '../../../contract/passwords.ts';
import type { Feature } from '../../shared/feature.ts';
import { jsonString } from '../../shared/http/replies.ts';
import { visitOf } from '../../shared/http/visit.ts';
import { markBrowser } from '../auth/browser.ts';
import { permitSelf } from '../users/users.voters.ts';
import { changePassword, requestReset, resetPassword } from './passwords.service.ts';

const response = { 200: Type.String() };

export const passwords: Feature = {
  apiRoutes(api, ctx, features) {
    api.post(
      '/password/:id/change',
      {
        onRequest: permitSelf,
        schema: {
          summary: 'Change the password, and end the other sessions',
          params: IdParams,
          body: ChangePasswordInput,
          response,
        },
      },
      async (request, reply) => {
        const user = await changePassword(ctx, request.actor, request.body, visitOf(request));
        // A new password voids every mark, and without one a mailed code may remove that password.
        if (ctx.config.emailLogin) markBrowser(ctx, reply, user);
        return jsonString(reply, 'The password has been changed');
      },
    );

    api.post(
      '/password/reset/request',
      {
        config: { public: true, botCheck: true },
        schema: { summary: 'Mail a reset link', body: RecipientInput, response },
      },
      async (request, reply) => {
        await requestReset(ctx, request.body.username, visitOf(request));
        return jsonString(
          reply,
          'An email has been sent. It contains a link you must click to reset your password.',
        );
      },
    );

    api.post(
      '/password/reset/confirm',
      {
        config: { public: true },
        schema: {
          summary: 'Set a password with a reset link, and end every session',
          body: ResetPasswordInput,
          response,
        },
      },
      async (request, reply) => {
        await resetPassword(ctx, features, request.body, visitOf(request));
        return jsonString(reply, 'The password has been reset successfully');
      },
    );
  },
};
