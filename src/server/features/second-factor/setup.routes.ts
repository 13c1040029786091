import { TokenReply } from '../../../contract/auth.ts';
import { CeremonyOptions } from '../../../contract/passkeys.ts';
import {
  AppSetup,
  AppSetupInput,
  AppSetupReply,
  ChallengeInput,
  PasskeySetupInput,
} from '../../../contract/second-factor.ts';
import type { Context } from '../../shared/context.ts';
import type { Api } from '../../shared/http/api.ts';
import { browserOf, handOver } from '../auth/browser.ts';
import { requireSession } from '../auth/login-flow.ts';
import {
  finishAppSetup,
  finishPasskeySetup,
  startAppSetup,
  startPasskeySetup,
} from './setup.service.ts';

export function addSetupRoutes(api: Api, ctx: Context): void {
  api.post(
    '/login/setup/totp',
    {
      config: { public: true },
      schema: {
        summary: 'Get a key for an authenticator app, for a login that must set up a factor',
        body: ChallengeInput,
        response: { 200: AppSetup },
      },
    },
    ({ body }) => startAppSetup(ctx, body.challenge),
  );

  api.post(
    '/login/setup/totp/confirm',
    {
      config: { public: true },
      schema: {
        summary: 'Set that app up with one of its codes, and finish the login',
        body: AppSetupInput,
        response: { 200: AppSetupReply },
      },
    },
    async (request, reply) => {
      const { added, outcome } = await finishAppSetup(ctx, request.body, browserOf(ctx, request));
      return { ...added, ...(await handOver(ctx, reply, requireSession(outcome))) };
    },
  );

  api.post(
    '/login/setup/passkey/options',
    {
      config: { public: true },
      schema: {
        summary: 'Start adding a passkey, for a login that must set up a factor',
        body: ChallengeInput,
        response: { 200: CeremonyOptions },
      },
    },
    ({ body }) => startPasskeySetup(ctx, body.challenge),
  );

  api.post(
    '/login/setup/passkey',
    {
      config: { public: true },
      schema: {
        summary: 'Add that passkey, and finish the login',
        body: PasskeySetupInput,
        response: { 200: TokenReply },
      },
    },
    async (request, reply) => {
      const outcome = await finishPasskeySetup(ctx, request.body, browserOf(ctx, request));
      return handOver(ctx, reply, requireSession(outcome));
    },
  );
}
