import type { Context } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import { emailProblems } from '../../shared/names.ts';

declare module '../../shared/feature.ts' {
  interface Feature {
    /**
     * Returns the reasons why nobody may take this email. It is asked wherever an email is entered,
     * and again when one is first confirmed.
     */
    emailPolicy?: (ctx: Context, email: string) => string[];
  }
}

export type EmailPolicy = (email: string) => string[];

/** Combines the policies of all features into one function, which an import calls for each row. */
export async function getEmailPolicy(ctx: Context): Promise<EmailPolicy> {
  const policies = (await ctx.features()).flatMap(({ emailPolicy }) => emailPolicy ?? []);
  return (email) => policies.flatMap((policy) => policy(ctx, email));
}

/** Validates an entered email: first its form, and then whether it is allowed here. */
export async function enteredEmailProblems(ctx: Context, email: string): Promise<string[]> {
  const problems = emailProblems(email);
  return problems.length > 0 ? problems : (await getEmailPolicy(ctx))(email);
}

/** For a stored email. It was allowed when it was entered, but the policy may have changed since. */
export async function requireAllowedEmail(ctx: Context, email: string): Promise<void> {
  const [problem] = (await getEmailPolicy(ctx))(email);
  if (problem) throw new ApiError(403, 'email_not_allowed', problem);
}
