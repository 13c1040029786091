import { generateKeyPairSync } from 'node:crypto';
import { excludeOthers } from '../../db/migrate.ts';
import { prepared } from '../../db/prepared.ts';
import type { Db, Row } from '../../db/schema.ts';
import { OperatorError } from '../errors.ts';
import { newSecret } from '../secrets.ts';
import type { Vault } from '../vault.ts';

export type SigningKey = Row<'signingKeys'>;

const PURPOSE = 'signing key';

const selectCurrentKey = prepared((db) =>
  db.selectFrom('signingKeys').selectAll().where('retiredAt', 'is', null),
);

export const getCurrentKey = async (db: Db): Promise<SigningKey | undefined> =>
  (await selectCurrentKey(db))[0];

export const listKeys = (db: Db): Promise<SigningKey[]> =>
  db.selectFrom('signingKeys').selectAll().orderBy('createdAt', 'desc').execute();

export function openPrivateKey(vault: Vault, key: SigningKey): string {
  try {
    return vault.open(PURPOSE, key.sealedPrivateKey);
  } catch {
    throw new OperatorError(
      'APP_SECRET is not the one that this database was set up with. Put the old value back ' +
        '(when it is unset, it is the file "secret" in DATA_DIR).',
    );
  }
}

async function insertKey(db: Db, vault: Vault, now: number): Promise<SigningKey> {
  const { publicKey, privateKey } = generateKeyPairSync('ec', {
    namedCurve: 'P-256',
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  });
  const sealedPrivateKey = vault.seal(PURPOSE, privateKey);
  const id = newSecret().slice(0, 16);
  const key = { id, publicKey, sealedPrivateKey, createdAt: now, retiredAt: null };
  await db.insertInto('signingKeys').values(key).execute();
  return key;
}

/** Makes the first key, or checks that the secret opens the one that is there. */
export async function ensureSigningKey(db: Db, vault: Vault, now: number): Promise<void> {
  await db.transaction().execute(async (transaction) => {
    await excludeOthers(transaction, PURPOSE);
    const key = (await getCurrentKey(transaction)) ?? (await insertKey(transaction, vault, now));
    openPrivateKey(vault, key);
  });
}
