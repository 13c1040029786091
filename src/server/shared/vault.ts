import { createCipheriv, createDecipheriv, createHmac, hkdfSync, randomBytes } from 'node:crypto';

/** Encrypts and hashes data for storage, with keys derived from `APP_SECRET`. */
export interface Vault {
  /** Encrypts with AES-256-GCM. The result opens only for the same `purpose`. */
  seal: (purpose: string, text: string) => string;
  /** Throws if the text was altered, or sealed with another secret or purpose. */
  open: (purpose: string, sealed: string) => string;
  /** A keyed hash: nobody without the secret can compute it or test a guess against it. */
  digest: (...parts: string[]) => string;
}

const IV_BYTES = 12;
const TAG_BYTES = 16;

export function createVault(appSecret: string): Vault {
  const derive = (use: string): Buffer =>
    Buffer.from(hkdfSync('sha256', appSecret, '', `foyer ${use}`, 32));
  const [sealingKey, digestKey] = [derive('seal'), derive('digest')];

  return {
    seal(purpose, text) {
      const iv = randomBytes(IV_BYTES);
      const cipher = createCipheriv('aes-256-gcm', sealingKey, iv).setAAD(Buffer.from(purpose));
      const body = Buffer.concat([cipher.update(text), cipher.final()]);
      return Buffer.concat([iv, cipher.getAuthTag(), body]).toString('base64url');
    },
    open(purpose, sealed) {
      const bytes = Buffer.from(sealed, 'base64url');
      const decipher = createDecipheriv('aes-256-gcm', sealingKey, bytes.subarray(0, IV_BYTES), {
        authTagLength: TAG_BYTES,
      });
      decipher.setAAD(Buffer.from(purpose));
      decipher.setAuthTag(bytes.subarray(IV_BYTES, IV_BYTES + TAG_BYTES));
      const body = bytes.subarray(IV_BYTES + TAG_BYTES);
      return Buffer.concat([decipher.update(body), decipher.final()]).toString();
    },
    digest: (...parts) =>
      createHmac('sha256', digestKey).update(JSON.stringify(parts)).digest('base64url'),
  };
}
