import { TokenReply } from '../../../contract/auth.ts';
import { CeremonyOptions, PasskeyLoginInput } from '../../../contract/passkeys.ts';
import type { Feature } from '../../shared/feature.ts';
import { browserOf, handOver } from '../auth/browser.ts';
import { requireSession } from '../auth/login-flow.ts';
import { beginPasskeyLogin, loginOptions } from './passkey-login.service.ts';
import { proofNeedsVerification, proofScopeOf } from './passkey-proof.ts';
import { listPasskeys } from './passkeys.queries.ts';
import { secondFactorOptions } from './second-factor.ts';

export const passkeyLogin: Feature = {
  apiRoutes(api, ctx) {
    const response = { 200: CeremonyOptions };

    api.post(
      '/login/passkey/options',
      { config: { public: true }, schema: { summary: 'Start a login with a passkey', response } },
      () => loginOptions(ctx),
    );

    api.post(
      '/proof/passkey/options',
      { schema: { summary: "Start a fresh login with one of the caller's passkeys", response } },
      async ({ actor }) => loginOptions(ctx, await listPasskeys(ctx.db, actor.id)),
    );

    api.post(
      '/proof/second-factor/options',
      { schema: { summary: 'Ask for a passkey as the second factor of a proof', response } },
      async ({ actor }) => {
        const needsVerification = await proofNeedsVerification(ctx, actor);
        return secondFactorOptions(ctx, actor.id, proofScopeOf(actor), { needsVerification });
      },
    );

    api.post(
      '/login/passkey',
      {
        config: { public: true },
        schema: {
          summary: 'Log in with a passkey',
          body: PasskeyLoginInput,
          response: { 200: TokenReply },
        },
      },
      async (request, reply) => {
        const outcome = await beginPasskeyLogin(ctx, request.body, browserOf(ctx, request));
        return handOver(ctx, reply, requireSession(outcome));
      },
    );
  },

  expiring: ['spentChallenges'],
};
