import { verify } from '@node-rs/argon2';

/** Checks a hash that was not made with today's settings. */
export async function verifyLegacyHash(stored: string, password: string): Promise<boolean> {
  return stored.startsWith('$argon2') && verify(stored, password.normalize('NFC'));
}
