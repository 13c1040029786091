import type {
  AuthenticatorTransportFuture,
  PublicKeyCredentialCreationOptionsJSON,
  PublicKeyCredentialRequestOptionsJSON,
  WebAuthnCredential,
} from '@simplewebauthn/server';
import type { User } from '../../db/schema.ts';
import type { Config } from '../../shared/config/config.ts';
import { hashSecret } from '../../shared/secrets.ts';
import { MINUTE } from '../../shared/time.ts';
import type { PasskeyRow } from './passkeys.queries.ts';

const TIME_TO_ANSWER = 5 * MINUTE;

export const rpIdOf = (config: Config): string => new URL(config.publicUrl).hostname;

/**
 * The WebAuthn user handle. It is a hash, because an imported id may be longer than WebAuthn
 * allows.
 */
export const handleOf = (userId: string): string => hashSecret(userId);

const descriptorOf = (passkey: PasskeyRow): Pick<WebAuthnCredential, 'id' | 'transports'> => ({
  id: passkey.credentialId,
  transports: passkey.transports as AuthenticatorTransportFuture[],
});

export async function creationOptions(
  config: Config,
  challenge: string,
  user: User,
  existing: PasskeyRow[],
): Promise<PublicKeyCredentialCreationOptionsJSON> {
  const { generateRegistrationOptions } = await import('@simplewebauthn/server');
  return generateRegistrationOptions({
    rpName: config.appName,
    rpID: rpIdOf(config),
    userID: Buffer.from(handleOf(user.id), 'base64url'),
    userName: user.username,
    userDisplayName: user.username,
    challenge,
    timeout: TIME_TO_ANSWER,
    excludeCredentials: existing.map(descriptorOf),
    authenticatorSelection: { residentKey: 'required', userVerification: 'preferred' },
  });
}

/**
 * WebAuthn request options for any passkey or, given `own`, only for those passkeys. Every login
 * page asks for these, so they are built by hand, and the library stays unloaded until somebody
 * uses a passkey.
 */
export const requestOptions = (
  config: Config,
  challenge: string,
  own?: PasskeyRow[],
): PublicKeyCredentialRequestOptionsJSON => ({
  rpId: rpIdOf(config),
  challenge: Buffer.from(challenge).toString('base64url'),
  timeout: TIME_TO_ANSWER,
  userVerification: own ? 'required' : 'preferred',
  allowCredentials: own?.map((passkey) => ({ ...descriptorOf(passkey), type: 'public-key' })),
});
