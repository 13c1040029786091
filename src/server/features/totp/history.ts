// An intruder who has changed the email can replace the authenticator app or the recovery codes,
// and the owner gets no mail about it. Undoing the email change must remove the intruder's and
// restore the owner's, so replaced apps and codes are archived.
import type { User } from '../../db/schema.ts';
import type { Transaction } from '../../shared/context.ts';
import type { Visit } from '../../shared/http/visit.ts';
import type { Instant } from '../../shared/time.ts';
import { recordEvent } from '../activity/activity.service.ts';
import { lastUndoExpiry } from '../email/links.queries.ts';
import { insertFormerAuthenticator, takeFormerAuthenticators } from './history.queries.ts';
import { listCodeHashes, replaceCodeHashes } from './recovery.queries.ts';
import { deleteAuthenticator, getAuthenticator, insertAuthenticator } from './totp.queries.ts';
import { deleteTrustedDevicesOf } from './trust.queries.ts';

export const APP_METHOD = { method: 'authenticator_app' };

const REMOVED = 'Two-step login was turned on after the change of email, so it is off again.';
const RESTORED =
  'Your authenticator app and recovery codes are those from before the change of email again. Later ones no longer work.';

/**
 * Call it before changing the app or the recovery codes, with the user's row locked. It archives
 * them only if an email change can still be undone, and only for that long.
 */
export async function archiveAuthenticator(tx: Transaction, user: User): Promise<void> {
  const replacedAt = tx.clock.now();
  const expiresAt = await lastUndoExpiry(tx.db, user.id, replacedAt);
  const authenticator = expiresAt && (await getAuthenticator(tx.db, user.id));
  if (!authenticator) return;
  const codeHashes = (await listCodeHashes(tx.db, user.id)).join(' ');
  const former = { ...authenticator, id: tx.ids.next(), codeHashes, replacedAt, expiresAt };
  await insertFormerAuthenticator(tx.db, former);
}

/**
 * Deletes the archive when an operator resets the second factor, so that undoing an email change
 * cannot restore the lost app or an earlier one.
 */
export async function forgetAuthenticators({ db }: Transaction, user: User): Promise<void> {
  await takeFormerAuthenticators(db, user.id, 0);
}

export async function restoreAuthenticator(
  tx: Transaction,
  user: User,
  at: Instant,
  visit: Visit,
): Promise<string | undefined> {
  await deleteTrustedDevicesOf(tx.db, user.id);
  const current = await getAuthenticator(tx.db, user.id);
  const [former] = await takeFormerAuthenticators(tx.db, user.id, at);
  if (!former && (!current || current.createdAt < at)) return undefined;

  await deleteAuthenticator(tx.db, user.id);
  if (!former || former.createdAt >= at) {
    if (current) await recordEvent(tx, user.id, 'login_method_removed', visit, APP_METHOD);
    return current && REMOVED;
  }
  const { userId, sealedSecret, createdAt, codeHashes } = former;
  const lastStep = Math.max(former.lastStep, current?.lastStep ?? 0);
  await insertAuthenticator(tx.db, { userId, sealedSecret, lastStep, createdAt });
  await replaceCodeHashes(tx.db, userId, codeHashes.split(' ').filter(Boolean));
  await recordEvent(tx, userId, 'login_method_added', visit, { ...APP_METHOD, reason: 'restored' });
  return RESTORED;
}
