import type { User } from '../../db/schema.ts';
import type { Context } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import type { LoginStep } from '../auth/login-steps.ts';

export const mustConfirmEmail = ({ config }: Context, user: User): boolean =>
  config.emailVerification === 'required' && !user.emailVerified;

export function emailNotVerified(details?: { challenge: string; email: string }): ApiError {
  const message = 'Confirm your email address first: we mailed you a link.';
  return new ApiError(403, 'email_not_verified', message, { details });
}

/** Passed by using the mailed link and logging in again. Its challenge can correct the email. */
export const confirmationStep: LoginStep = {
  isDue: (tx, { user }) => mustConfirmEmail(tx, user),
  refusal: (challenge, { email }) => emailNotVerified({ challenge, email }),
};
