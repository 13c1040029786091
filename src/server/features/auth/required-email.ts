// The rule of EMAIL_VERIFICATION=required. `features/email` makes a login step of it.
import type { User } from '../../db/schema.ts';
import type { Context } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';

export const mustConfirmEmail = ({ config }: Context, user: User): boolean =>
  config.emailVerification === 'required' && !user.emailVerified;

export function emailNotVerified(details?: { challenge: string; email: string }): ApiError {
  const message = 'Confirm your email address first: we mailed you a link.';
  return new ApiError(403, 'email_not_verified', message, { details });
}
