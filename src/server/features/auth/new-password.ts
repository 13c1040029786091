import type { Context } from '../../shared/context.ts';
import { assertValid } from '../../shared/form-errors.ts';
import { hashPassword } from './hashing.ts';

/**
 * Hashes a password that somebody has chosen, or refuses it on `field` if it is known from a breach.
 * That check calls another service, so this comes after the form's other rules and its rate limits,
 * and before its transaction.
 */
export async function hashNewPassword(
  ctx: Context,
  password: string,
  field = 'plainPassword.first',
): Promise<string> {
  if (ctx.config.pwnedPasswords) {
    const { breachProblems } = await import('../pwned-passwords/pwned-passwords.service.ts');
    assertValid({ [field]: await breachProblems(ctx, password) });
  }
  return hashPassword(password, ctx.config);
}
