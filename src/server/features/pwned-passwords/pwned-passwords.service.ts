import type { Context } from '../../shared/context.ts';
import { lookUp } from './range-api.ts';

const BREACHED = 'This password has appeared in a data breach. Choose a different one.';

/** If the service gives no answer, the password is allowed and the failure is logged. */
export async function breachProblems(
  { config, log }: Context,
  password: string,
): Promise<string[]> {
  const result = await lookUp(config, password);
  if (result.failure === undefined) return result.isBreached ? [BREACHED] : [];
  log.warn(
    { setting: 'PWNED_PASSWORDS_URL', reason: result.failure },
    'A new password was not checked for breaches',
  );
  return [];
}
