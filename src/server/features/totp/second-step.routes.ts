import { Type } from '@sinclair/typebox';
import { TokenReply } from '../../../contract/auth.ts';
import { IdParams, NoContent } from '../../../contract/common.ts';
import { SecondFactorInput, TrustedDevice } from '../../../contract/totp.ts';
import type { Feature } from '../../shared/feature.ts';
import { permit } from '../../shared/http/permit.ts';
import { noContent } from '../../shared/http/replies.ts';
import { visitOf } from '../../shared/http/visit.ts';
import { browserOf, handOver, handOverTrust, holdsTrust } from '../auth/browser.ts';
import { requireSession } from '../auth/login-flow.ts';
import { ownerPolicy } from '../users/users.voters.ts';
import { answerCodeStep, codeStep } from './second-step.service.ts';
import { getTrustedDevice, listTrustedDevices } from './trust.queries.ts';
import { endTrust, trustedDeviceView } from './trust.service.ts';

export const secondStep: Feature = {
  apiRoutes(api, ctx) {
    api.post(
      '/login/second-factor',
      {
        config: { public: true },
        schema: {
          summary: 'Finish a login with a code from the app, or a recovery code',
          body: SecondFactorInput,
          response: { 200: TokenReply },
        },
      },
      async (request, reply) => {
        const passed = await answerCodeStep(ctx, request.body, browserOf(ctx, request));
        try {
          return await handOver(ctx, reply, requireSession(passed.outcome));
        } finally {
          // Set the cookie even if `requireSession` throws for a further step: the device is
          // already stored as trusted.
          if (passed.trustSecret) handOverTrust(ctx, reply, passed.trustSecret);
        }
      },
    );

    api.get(
      '/trusted-devices',
      {
        schema: {
          summary: 'List the browsers that skip the second step, newest first',
          response: { 200: Type.Array(TrustedDevice) },
        },
      },
      async (request) => {
        const browser = browserOf(ctx, request);
        const devices = await listTrustedDevices(ctx.db, request.actor.id, ctx.clock.now());
        return devices.map((device) => ({
          ...trustedDeviceView(device),
          current: holdsTrust(browser, device),
        }));
      },
    );

    api.delete(
      '/trusted-devices/:id',
      {
        onRequest: permit(ownerPolicy, 'revoke', ({ id }) => getTrustedDevice(ctx.db, id)),
        schema: {
          summary: 'Ask a browser for the second step again',
          params: IdParams,
          response: { 204: NoContent },
        },
      },
      async (request, reply) => {
        await endTrust(ctx, request.params.id, visitOf(request));
        return noContent(reply);
      },
    );
  },

  loginStep: codeStep,

  exportUser: async ({ db, clock }, user) => ({
    trustedDevices: (await listTrustedDevices(db, user.id, clock.now())).map(trustedDeviceView),
  }),

  expiring: ['trustedDevices'],
};
