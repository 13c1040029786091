import type { User } from '../../db/schema.ts';
import type { Context } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import { mustUseTwoFactors } from '../auth/factor-policy.ts';
import type { LoginStep } from '../auth/login-steps.ts';
import { mustConfirmEmail } from '../auth/required-email.ts';
import { canAnswerSecondStep, secondFactorRequired } from '../auth/second-factors.ts';
import { hasTwoFactors } from '../sessions/evidence.ts';
import { TIME_TO_CONFIRM } from '../totp/totp.service.ts';

/**
 * One factor may set up a second only for a user who has none. A required email comes first, so
 * that nobody ties a factor to a mailbox that is not theirs.
 */
export const maySetUp = async (ctx: Context, user: User): Promise<boolean> =>
  !mustConfirmEmail(ctx, user) && !(await canAnswerSecondStep(ctx, user));

function setupRequired(challenge: string): ApiError {
  const message = 'Two-step login is required. Set up an authenticator app or a passkey.';
  return new ApiError(401, 'second_factor_setup_required', message, { details: { challenge } });
}

/** Asks for one of the user's second factors or, if they have none, has them set one up. */
export const requiredStep: LoginStep = {
  async isDue(tx, login) {
    if (hasTwoFactors(login) || !mustUseTwoFactors(tx, login.user)) return false;
    return !mustConfirmEmail(tx, login.user) || canAnswerSecondStep(tx, login.user);
  },
  refusal: async (challenge, user, ctx) =>
    (await canAnswerSecondStep(ctx, user))
      ? secondFactorRequired(ctx, user, challenge, true)
      : setupRequired(challenge),
  lifetime: async (ctx, user) => ((await maySetUp(ctx, user)) ? TIME_TO_CONFIRM : undefined),
  followsSignUp: true,
};
