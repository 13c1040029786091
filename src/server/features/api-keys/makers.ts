// Rules 3 and 4 of docs/security.md: what happens to a key when something happens to its maker.
import type { Transaction } from '../../shared/context.ts';
import type { Feature } from '../../shared/feature.ts';
import { queueMail } from '../../shared/mail/queue.ts';
import { isAdmin } from '../admin/last-admin.ts';
import { lockUser } from '../users/users.queries.ts';
import { keysRevokedLetter } from './api-keys.mails.ts';
import { type ApiKeyRow, deleteApiKeys } from './api-keys.queries.ts';
import { emitKeyEvent } from './api-keys.service.ts';

type Reason = 'maker_deactivated' | 'maker_deleted' | 'maker_demoted' | 'maker_recovered';

/** The actions by which a user gets their login back, perhaps from an intruder who made keys. */
const RECOVERIES = new Set([
  'password_reset',
  'password_set',
  'email_change_undone',
  'email_claimed',
]);

async function revokeKeysOf(tx: Transaction, userId: string, reason: Reason): Promise<ApiKeyRow[]> {
  const keys = await deleteApiKeys(tx.db, 'userId', userId);
  for (const key of keys) await emitKeyEvent(tx, 'api_key.revoked', key, reason);
  return keys;
}

async function revokeAfterRecovery(tx: Transaction, userId: string): Promise<void> {
  const keys = await revokeKeysOf(tx, userId, 'maker_recovered');
  if (keys.length > 0) await queueMail(tx, keysRevokedLetter(await lockUser(tx, userId), keys));
}

async function revokeUnlessAdmin(tx: Transaction, userId: string): Promise<void> {
  if (!isAdmin(await lockUser(tx, userId))) await revokeKeysOf(tx, userId, 'maker_demoted');
}

export const makerHooks: Feature = {
  async enabledChanged(tx, { id, enabled }) {
    if (!enabled) await revokeKeysOf(tx, id, 'maker_deactivated');
  },

  async releaseUser(tx, { id }) {
    await revokeKeysOf(tx, id, 'maker_deleted');
  },

  // `accessRevoked` would not do: it also runs for an ordinary change of password.
  eventEmitted(tx, { action, subject }) {
    if (subject?.type !== 'user') return undefined;
    if (action === 'role_revoked') return revokeUnlessAdmin(tx, subject.id);
    return RECOVERIES.has(action) ? revokeAfterRecovery(tx, subject.id) : undefined;
  },
};
