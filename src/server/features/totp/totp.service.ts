import type { User } from '../../db/schema.ts';
import type { Transaction } from '../../shared/context.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { announceMethod } from '../auth/methods.ts';
import { deleteAuthenticator } from './totp.queries.ts';

const METHOD = 'Authenticator app';

/** Turns the second step off for a locked user, and says whether it was on. */
export async function removeSecondFactor(
  tx: Transaction,
  user: User,
  visit: Visit,
): Promise<boolean> {
  const wasOn = await deleteAuthenticator(tx.db, user.id);
  if (wasOn) await announceMethod(tx, user, 'removed', METHOD, visit);
  return wasOn;
}
