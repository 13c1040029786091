import { solved } from './bot-check.ts';

export const PASSWORD = 'orchard lantern 42';
export const FIREFOX = 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0';
export const IPHONE =
  'Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) AppleWebKit/605.1.15 ' +
  '(KHTML, like Gecko) Version/18.0 Mobile/15E148 Safari/604.1';

export const twice = (password) => ({ first: password, second: password });

export const signUpForm = (username, changes = {}) => ({
  username,
  email: `${username}@example.test`,
  plainPassword: twice(PASSWORD),
  ...changes,
});

/** A form error's messages by field, as in `{ 'plainPassword.first': ['...'] }`. */
export function problemsOf({ body }) {
  const walk = ({ errors, children = {} }, path) => [
    ...(errors ? [[path.join('.'), errors]] : []),
    ...Object.entries(children).flatMap(([name, child]) => walk(child, [...path, name])),
  ];
  return Object.fromEntries(walk(body, []));
}

/**
 * One browser: it keeps the cookies and the token that it is given. Paths are under /api. Like the
 * SPA it solves a bot check when it meets one, unless `isBot`. `wrap` decorates each request.
 */
export function createClient(getApp, options = {}) {
  const { address = '127.0.0.1', userAgent = FIREFOX, isBot, wrap } = options;

  async function send(method, path, payload, headers = {}) {
    const sent = {
      'user-agent': userAgent,
      authorization: client.token && `Bearer ${client.token}`,
      'admin-proof': client.proof,
      ...headers,
    };
    const reply = await getApp().inject({
      method,
      url: `/api${path}`,
      payload,
      remoteAddress: address,
      cookies: client.cookies,
      headers: Object.fromEntries(Object.entries(sent).filter(([, value]) => value !== undefined)),
    });
    for (const { name, value } of reply.cookies) {
      if (value) client.cookies[name] = value;
      else delete client.cookies[name];
    }
    const isJson = reply.body && reply.headers['content-type']?.startsWith('application/json');
    const body = isJson ? JSON.parse(reply.body) : reply.body;
    if (body.type === 'bot_check_required' && !isBot) {
      return send(method, path, { ...payload, altcha: await solved(body.altcha) }, headers);
    }
    if (body.token && reply.statusCode < 300) client.token = body.token;
    return { status: reply.statusCode, headers: reply.headers, body, bytes: reply.rawPayload };
  }

  const request = wrap?.(send) ?? send;
  const client = {
    cookies: {},
    token: undefined,
    proof: undefined,
    get claims() {
      return JSON.parse(Buffer.from(client.token.split('.')[1], 'base64url').toString());
    },
    get id() {
      return client.claims.sub;
    },
    request,
    get: (path, headers) => request('GET', path, undefined, headers),
    delete: (path, headers) => request('DELETE', path, undefined, headers),
    post: (path, body, headers) => request('POST', path, body, headers),
    put: (path, body, headers) => request('PUT', path, body, headers),
    patch: (path, body, headers) => request('PATCH', path, body, headers),
    logIn: (username, password = PASSWORD) => client.post('/login', { username, password }),
    /** Gets an admin's proof, which later requests send. */
    async prove(code) {
      const reply = await client.post('/admin/proof', { current_password: PASSWORD, code });
      client.proof = reply.body.proof;
      return reply;
    },
    refresh: () => client.post('/token/refresh'),
    profile: () => client.get(`/profile/${client.id}`),
  };
  return client;
}
