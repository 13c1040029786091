import type { ApiKey, ApiKeyWithSecret, NewApiKey } from '../../../contract/api-keys.ts';
import { isDuplicate } from '../../db/errors.ts';
import type { Context, Transaction } from '../../shared/context.ts';
import { notFound } from '../../shared/errors.ts';
import { assertValid, FormError } from '../../shared/form-errors.ts';
import { queueMail } from '../../shared/mail/queue.ts';
import { keyOf } from '../../shared/names.ts';
import { hashSecret, newSecret } from '../../shared/secrets.ts';
import { DAY, timestamp } from '../../shared/time.ts';
import { actAs, type Operator } from '../admin/operator.ts';
import { emitEvent } from '../events/emit.ts';
import { lockUser } from '../users/users.queries.ts';
import { keyCreatedLetter } from './api-keys.mails.ts';
import {
  type ApiKeyRow,
  deleteApiKeys,
  insertApiKey,
  type ListedApiKey,
} from './api-keys.queries.ts';
import { KEY_PREFIX } from './authenticate-key.ts';
import { keyNameProblems, NAME_TAKEN } from './key-names.ts';

export const apiKeyView = ({ userId, username, ...key }: ListedApiKey): ApiKey => ({
  id: key.id,
  name: key.name,
  readOnly: key.readOnly,
  createdBy: userId === null || username === null ? undefined : { id: userId, username },
  createdAt: timestamp(key.createdAt),
  expiresAt: key.expiresAt === null ? undefined : timestamp(key.expiresAt),
  lastUsedAt: key.lastUsedAt === null ? undefined : timestamp(key.lastUsedAt),
});

export const emitKeyEvent = (
  tx: Transaction,
  type: 'api_key.created' | 'api_key.revoked',
  { id, name, readOnly }: ApiKeyRow,
  reason?: string,
): Promise<void> =>
  emitEvent(tx, type, {
    subject: { type: 'api_key', id },
    data: { keyName: name, readOnly, reason },
  });

async function storeKey(tx: Transaction, row: ApiKeyRow): Promise<void> {
  await insertApiKey(tx.db, row);
  await emitKeyEvent(tx, 'api_key.created', row);
  if (row.userId) await queueMail(tx, keyCreatedLetter(await lockUser(tx, row.userId), row));
}

export async function createApiKey(
  ctx: Context,
  by: Operator,
  { name, readOnly = false, expiresInDays }: NewApiKey,
): Promise<ApiKeyWithSecret> {
  assertValid({ name: await keyNameProblems(ctx.db, name.trim()) });
  const [key, now] = [KEY_PREFIX + newSecret(), ctx.clock.now()];
  const row: ApiKeyRow = {
    id: ctx.ids.next(),
    name: name.trim(),
    nameKey: keyOf(name.trim()),
    secretHash: hashSecret(key),
    readOnly,
    userId: by.admin?.id ?? null,
    createdAt: now,
    expiresAt: expiresInDays === undefined ? null : now + expiresInDays * DAY,
    lastUsedAt: null,
  };
  await actAs(ctx, by, (tx) => storeKey(tx, row)).catch((error: unknown) => {
    throw isDuplicate(error) ? new FormError({ name: [NAME_TAKEN] }) : error;
  });
  return { ...apiKeyView({ ...row, username: by.admin?.username ?? null }), key };
}

export const revokeApiKey = (ctx: Context, by: Operator, id: string): Promise<void> =>
  actAs(ctx, by, async (tx) => {
    const [key] = await deleteApiKeys(tx.db, 'id', id);
    if (!key) throw notFound();
    await emitKeyEvent(tx, 'api_key.revoked', key);
  });
