import { NoContent } from '../../../contract/common.ts';
import { ProofInput } from '../../../contract/passwords.ts';
import { CodeInput, RecoveryCodes, TotpSetup, TotpStatus } from '../../../contract/totp.ts';
import type { Feature } from '../../shared/feature.ts';
import { noContent } from '../../shared/http/replies.ts';
import { visitOf } from '../../shared/http/visit.ts';
import { mustUseTwoFactors } from '../auth/factor-policy.ts';
import { changeMethods } from '../auth/methods.ts';
import { requireProof } from '../auth/proof.ts';
import { requireFactorLeft } from '../auth/second-factors.ts';
import { replaceRecoveryCodes } from './recovery.service.ts';
import { sealedKeys } from './sealed-keys.ts';
import { authenticatorApp } from './second-factor.ts';
import { confirmSetup, removeSecondFactor, startSetup, totpStatus } from './totp.service.ts';

export const totp: Feature = {
  apiRoutes(api, ctx) {
    api.get(
      '/totp',
      { schema: { summary: 'Say whether the second step is on', response: { 200: TotpStatus } } },
      async ({ actor }) => ({
        ...(await totpStatus(ctx, actor)),
        required: mustUseTwoFactors(ctx, actor) || undefined,
      }),
    );

    api.post(
      '/totp',
      {
        schema: {
          summary: 'Get a key for an authenticator app. Nothing changes until it is confirmed',
          body: ProofInput,
          response: { 200: TotpSetup },
        },
      },
      async (request) => {
        await requireProof(ctx, request);
        return startSetup(ctx, request.actor);
      },
    );

    api.post(
      '/totp/confirm',
      {
        schema: {
          summary: 'Turn the second step on with a code for the new key',
          body: CodeInput,
          response: { 200: RecoveryCodes },
        },
      },
      (request) => confirmSetup(ctx, request.actor, request.body.code, visitOf(request)),
    );

    api.post(
      '/totp/recovery-codes',
      {
        schema: {
          summary: 'Replace the recovery codes',
          body: ProofInput,
          response: { 200: RecoveryCodes },
        },
      },
      async (request) => {
        await requireProof(ctx, request);
        return replaceRecoveryCodes(ctx, request.actor, visitOf(request));
      },
    );

    api.post(
      '/totp/remove',
      {
        schema: {
          summary: 'Turn the second step off',
          body: ProofInput,
          response: { 204: NoContent },
        },
      },
      async (request, reply) => {
        await requireProof(ctx, request);
        await changeMethods(ctx, request.actor, async (tx, user) => {
          await removeSecondFactor(tx, user, visitOf(request));
          await requireFactorLeft(tx, user);
        });
        return noContent(reply);
      },
    );
  },

  secondFactor: authenticatorApp,

  exportUser: async (ctx, user) => ({ authenticatorApp: await totpStatus(ctx, user) }),

  expiring: ['authenticatorSetups', 'formerAuthenticators'],

  sealed: sealedKeys,
};
