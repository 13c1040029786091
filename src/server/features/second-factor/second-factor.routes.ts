import { TokenReply } from '../../../contract/auth.ts';
import { CeremonyOptions } from '../../../contract/passkeys.ts';
import { ProofInput } from '../../../contract/passwords.ts';
import {
  ChallengeInput,
  PasskeyStepInput,
  StepUpNeeds,
  StepUpReply,
} from '../../../contract/second-factor.ts';
import type { Feature } from '../../shared/feature.ts';
import { browserOf, handOver } from '../auth/browser.ts';
import { requireSession } from '../auth/login-flow.ts';
import { answerPasskeyStep, passkeyStepOptions } from './passkey-step.ts';
import { requiredStep } from './required-step.ts';
import { addSetupRoutes } from './setup.routes.ts';
import { beginStepUp, stepUpNeeds } from './step-up.ts';

export const secondFactor: Feature = {
  apiRoutes(api, ctx) {
    addSetupRoutes(api, ctx);

    api.post(
      '/login/second-factor/passkey/options',
      {
        config: { public: true },
        schema: {
          summary: 'Start answering the second step with a passkey',
          body: ChallengeInput,
          response: { 200: CeremonyOptions },
        },
      },
      ({ body }) => passkeyStepOptions(ctx, body.challenge),
    );

    api.post(
      '/login/second-factor/passkey',
      {
        config: { public: true },
        schema: {
          summary: 'Finish a login with a passkey as its second factor',
          body: PasskeyStepInput,
          response: { 200: TokenReply },
        },
      },
      async (request, reply) => {
        const outcome = await answerPasskeyStep(ctx, request.body, browserOf(ctx, request));
        return handOver(ctx, reply, requireSession(outcome));
      },
    );

    api.get(
      '/step-up',
      {
        schema: {
          summary: 'Say what a step-up would ask of the caller now',
          response: { 200: StepUpNeeds },
        },
      },
      ({ actor }) => stepUpNeeds(ctx, actor),
    );

    api.post(
      '/step-up',
      {
        schema: {
          summary: "Start a login with two factors, whose session replaces the caller's",
          body: ProofInput,
          response: { 200: StepUpReply },
        },
      },
      async (request) => {
        const { actor, body } = request;
        const { challenge, refusal } = await beginStepUp(
          ctx,
          actor,
          body.current_password,
          browserOf(ctx, request),
        );
        return { ...refusal.extras.details, type: refusal.type, challenge };
      },
    );
  },

  loginStep: requiredStep,
};
