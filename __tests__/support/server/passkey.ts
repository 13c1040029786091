import assert from 'node:assert/strict';
import { generateKeyPairSync, hash, randomBytes, sign } from 'node:crypto';
import { isoCBOR } from '@simplewebauthn/server/helpers';
import { PASSWORD } from './client.ts';

const [PRESENT, VERIFIED, HAS_KEY] = [0x01, 0x04, 0x40];

const sha256 = (data) => hash('sha256', data, 'buffer');
const encode = (bytes) => Buffer.from(bytes).toString('base64url');
const cbor = (entries) => isoCBOR.encode(new Map(entries));

/** An ES256 key in COSE's form. */
function coseOf(publicKey) {
  const { x, y } = publicKey.export({ format: 'jwk' });
  const point = [x, y].map((part) => new Uint8Array(Buffer.from(part, 'base64url')));
  return cbor([
    [1, 2],
    [3, -7],
    [-1, 1],
    [-2, point[0]],
    [-3, point[1]],
  ]);
}

/**
 * A software passkey that also plays the browser's part, and answers WebAuthn options. `create` and
 * `get` take overrides for `origin`, `rpId`, `verified` and `counter`.
 */
export function createPasskey(id = randomBytes(16)) {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  let userHandle;

  function attest(type, challenge, facts, flags = 0) {
    const { origin = 'http://localhost:3000', rpId, verified = true, counter = 0 } = facts;
    const state = Buffer.from([flags | PRESENT | (verified ? VERIFIED : 0), 0, 0, 0, 0]);
    state.writeUInt32BE(counter, 1);
    return [JSON.stringify({ type, challenge, origin }), Buffer.concat([sha256(rpId), state])];
  }

  return {
    id,

    create({ challenge, rp, user }, { fmt = 'none', attStmt = new Map(), ...changes } = {}) {
      userHandle = user.id;
      const facts = { rpId: rp.id, ...changes };
      const [clientData, head] = attest('webauthn.create', challenge, facts, HAS_KEY);
      const key = [Buffer.alloc(16), Buffer.from([0, id.length]), id, coseOf(publicKey)];
      const authData = new Uint8Array(Buffer.concat([head, ...key]));
      const response = {
        clientDataJSON: encode(clientData),
        attestationObject: encode(cbor(Object.entries({ fmt, attStmt, authData }))),
        transports: ['internal'],
      };
      return { id: encode(id), response };
    },

    get({ challenge, rpId }, changes) {
      const [clientData, authData] = attest('webauthn.get', challenge, { rpId, ...changes });
      const signed = Buffer.concat([authData, sha256(clientData)]);
      const response = {
        clientDataJSON: encode(clientData),
        authenticatorData: encode(authData),
        signature: encode(sign('sha256', signed, privateKey)),
        userHandle,
      };
      return { id: encode(id), response };
    },
  };
}

export const startAdding = (browser, name = 'Laptop') =>
  browser.post('/passkeys/options', { name, current_password: PASSWORD });

/** Adds a passkey for a signed-in browser. The result's `path` is the passkey's API path. */
export async function addPasskey(browser, name = 'Laptop') {
  const passkey = createPasskey();
  const credential = passkey.create((await startAdding(browser, name)).body);
  const { status, body } = await browser.post('/passkeys', { name, credential });
  assert.equal(status, 201, JSON.stringify(body));
  return { ...passkey, path: `/passkeys/${body.id}` };
}

export const signLogin = async (browser, passkey, changes) =>
  passkey.get((await browser.post('/login/passkey/options')).body, changes);

export const logInWith = async (browser, passkey, changes) =>
  browser.post('/login/passkey', { credential: await signLogin(browser, passkey, changes) });
