// Lets a test that is about something else run on a server that requires a second factor.
import { createPasskey } from './passkey.ts';

/** By credential id, for the users of all servers. */
const keys = new Map();

function sign(options, origin) {
  const { id } = options.allowCredentials.find((one) => keys.has(one.id));
  return keys.get(id).get(options, { origin, verified: false });
}

async function setUp(post, challenge, origin) {
  const key = createPasskey();
  keys.set(key.id.toString('base64url'), key);
  const options = await post('/login/setup/passkey/options', { challenge });
  const credential = key.create(options.body, { origin });
  return post('/login/setup/passkey', { challenge, name: 'Security key', credential });
}

async function answer(post, challenge, origin) {
  const options = await post('/login/second-factor/passkey/options', { challenge });
  return post('/login/second-factor/passkey', {
    challenge,
    credential: sign(options.body, origin),
  });
}

/**
 * Wraps a browser's `send(method, path, payload, headers)`. Its user sets up a security key when
 * told to, and touches it whenever a login or a proof asks for it. A user for whom the test has set
 * up an authenticator app is left to the test.
 */
export const withSecurityKey = (send, origin) => async (method, path, payload, headers) => {
  const post = (to, body) => send('POST', to, body);
  const reply = await send(method, path, payload, headers);
  const { type, challenge, factors, children } = reply.body ?? {};

  if (children?.passkey?.errors && !payload.passkey) {
    const passkey = sign((await post('/proof/second-factor/options')).body, origin);
    // A scenario gives its body as text.
    const form = typeof payload === 'string' ? JSON.parse(payload) : payload;
    return send(method, path, { ...form, passkey }, headers);
  }
  const isSetup = type === 'second_factor_setup_required' && challenge;
  if (!isSetup && !(type === 'second_factor_required' && String(factors) === 'passkey'))
    return reply;

  const last = await (isSetup ? setUp : answer)(post, challenge, origin);
  if (last.status !== 200) return last;
  const { msg, returnSuffix } = reply.body;
  return {
    status: reply.status === 201 ? 201 : 200,
    headers: { ...reply.headers, ...last.headers },
    body: { msg, returnSuffix, ...last.body },
  };
};
