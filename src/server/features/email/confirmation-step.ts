import type { LoginStep } from '../auth/login-steps.ts';
import { emailNotVerified, mustConfirmEmail } from '../auth/required-email.ts';

/**
 * The user passes this step by opening the mailed link and logging in again. Meanwhile the
 * challenge lets them correct a mistyped email.
 */
export const confirmationStep: LoginStep = {
  isDue: (tx, { user }) => mustConfirmEmail(tx, user),
  refusal: (challenge, { email }) => emailNotVerified({ challenge, email }),
};
