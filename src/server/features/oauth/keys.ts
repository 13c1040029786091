// The RSA keys of ID tokens and JWT access tokens. They are published apart from the keys of the
// API's tokens, so that a back end which trusts those cannot be handed an app's token instead.
import { generateKeyPair } from 'node:crypto';
import { promisify } from 'node:util';
import { deleteUpTo } from '../../db/expiry.ts';
import type { Context } from '../../shared/context.ts';
import { sealedColumn } from '../../shared/encryption/sealed-column.ts';
import { newSecret } from '../../shared/secrets.ts';
import { type Instant, SECOND } from '../../shared/time.ts';
import { changeKeys, currentOf, keysIn, type SigningKey } from '../../shared/tokens/keys.ts';
import { retireKeys } from '../keys/keys.queries.ts';
import { SESSION_LIFETIME } from '../sessions/sessions.manifest.ts';

export const SEALED_KEY = 'OAuth signing key';

export const sealedKeys = sealedColumn({
  table: 'oauthKeys',
  key: 'id',
  column: 'sealedPrivateKey',
  purposes: () => [SEALED_KEY],
});

const selectKeys = keysIn('oauthKeys');

async function newKey({ vault, clock }: Context): Promise<SigningKey> {
  const { publicKey, privateKey } = await promisify(generateKeyPair)('rsa', {
    modulusLength: 2048,
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  });
  const [id, sealedPrivateKey] = [newSecret().slice(0, 16), vault.seal(SEALED_KEY, privateKey)];
  return { id, publicKey, sealedPrivateKey, createdAt: clock.now(), retiredAt: null };
}

async function createFirstKey(ctx: Context): Promise<void> {
  const key = await newKey(ctx);
  await changeKeys(ctx.db, async (transaction) => {
    if ((await selectKeys(transaction)).length > 0) return;
    await transaction.insertInto('oauthKeys').values(key).execute();
  });
}

/** Every published key, beginning with the one that signs now. It creates the first key. */
export async function listKeys(ctx: Context): Promise<SigningKey[]> {
  const keys = await selectKeys(ctx.db);
  if (keys.length === 0) return createFirstKey(ctx).then(() => listKeys(ctx));
  const current = currentOf(keys, ctx.clock.now());
  return keys.sort((one, other) => Number(other === current) - Number(one === current));
}

export async function rotateKeys(
  ctx: Context,
  { signsFrom, revoke }: { signsFrom: Instant; revoke: boolean },
): Promise<void> {
  if ((await selectKeys(ctx.db)).length === 0) return;
  const key = await newKey(ctx);
  await changeKeys(ctx.db, async (transaction) => {
    if (revoke) await transaction.deleteFrom('oauthKeys').execute();
    await retireKeys(transaction, signsFrom, 'oauthKeys');
    await transaction.insertInto('oauthKeys').values(key).execute();
  });
}

/**
 * A retired key stays for a session's lifetime, because apps send old ID tokens as logout hints. A
 * short `SESSION_TTL` does not shorten that: tokens with `offline_access` outlast their session.
 */
export const deleteExpiredKeys = ({ config, db, clock }: Context): Promise<void> =>
  deleteUpTo(
    db,
    'oauthKeys',
    'retiredAt',
    clock.now() - Math.max(SESSION_LIFETIME, config.sessionTtl * SECOND),
  );
