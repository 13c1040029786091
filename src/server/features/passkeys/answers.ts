import type { VerifyAuthenticationResponseOpts } from '@simplewebauthn/server';
import type { NewPasskey, PasskeyLoginInput } from '../../../contract/passkeys.ts';
import type { Config } from '../../shared/config/config.ts';
import { handleOf, rpIdOf } from './options.ts';
import type { PasskeyRow } from './passkeys.queries.ts';

/**
 * The result of verifying a WebAuthn response, or `undefined` if it is invalid. The challenge is
 * not checked yet: the caller must pass it to `spendChallenge`.
 */
type Answer<Facts> = Promise<(Facts & { challenge: string }) | undefined>;
type Key = Pick<PasskeyRow, 'credentialId' | 'publicKey' | 'counter'>;
type Expectations = Omit<VerifyAuthenticationResponseOpts, 'response' | 'credential'>;

const ENVELOPE = { type: 'public-key', clientExtensionResults: {} } as const;

const decode = (base64url: string): Buffer<ArrayBuffer> => Buffer.from(base64url, 'base64url');
const encode = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64url');

/** Runs a SimpleWebAuthn verification, and returns `undefined` where the library throws. */
async function check<Facts>(
  config: Config,
  verify: (expectations: Expectations) => Promise<Facts | undefined>,
): Answer<Facts> {
  let challenge = '';
  const facts = await verify({
    expectedOrigin: new URL(config.publicUrl).origin,
    expectedRPID: rpIdOf(config),
    requireUserVerification: false,
    expectedChallenge(answered) {
      challenge = decode(answered).toString();
      return true;
    },
  }).catch(() => undefined);
  return facts ? { ...facts, challenge } : undefined;
}

/**
 * Strips the attestation statement. Foyer requests none, and verifying one would make the server
 * fetch revocation lists from URLs that the sender chose.
 */
async function withoutAttestation(attestationObject: string): Promise<string> {
  const { decodeAttestationObject, isoCBOR } = await import('@simplewebauthn/server/helpers');
  const authData = decodeAttestationObject(decode(attestationObject)).get('authData');
  const parts = { fmt: 'none', attStmt: new Map(), authData };
  return encode(isoCBOR.encode(new Map(Object.entries(parts))));
}

export async function readNewKey(
  config: Config,
  { id, response: { clientDataJSON, attestationObject } }: NewPasskey['credential'],
): Answer<Key> {
  const { verifyRegistrationResponse } = await import('@simplewebauthn/server');
  return check(config, async (expectations) => {
    const bare = { clientDataJSON, attestationObject: await withoutAttestation(attestationObject) };
    const response = { ...ENVELOPE, id, rawId: id, response: bare };
    const { registrationInfo } = await verifyRegistrationResponse({ ...expectations, response });
    if (registrationInfo?.credential.id !== id) return undefined;
    const { publicKey, counter } = registrationInfo.credential;
    return { credentialId: id, publicKey: encode(publicKey), counter };
  });
}

export async function readSignature(
  config: Config,
  { id, response: { userHandle, ...signed } }: PasskeyLoginInput['credential'],
  passkey: PasskeyRow,
): Answer<{ newCounter: number; userVerified: boolean }> {
  if (userHandle && userHandle !== handleOf(passkey.userId)) return undefined;
  const { verifyAuthenticationResponse } = await import('@simplewebauthn/server');
  return check(config, async (expectations) => {
    const { verified, authenticationInfo } = await verifyAuthenticationResponse({
      ...expectations,
      response: { ...ENVELOPE, id, rawId: id, response: signed },
      credential: { id, publicKey: decode(passkey.publicKey), counter: passkey.counter },
    });
    return verified ? authenticationInfo : undefined;
  });
}
