import assert from 'node:assert/strict';
import { hash, randomBytes } from 'node:crypto';
import { createLocalJWKSet, jwtVerify } from 'jose';
import { COMMAND_LINE } from '../../../src/server/features/admin/operator.ts';
import { possibleGrantTypes } from '../../../src/server/features/oauth/clients/client-settings.ts';
import { addClient } from '../../../src/server/features/oauth/clients/clients.service.ts';
// The server would import this at the first request, and compiling it would count as a test's time.
import '../../../src/server/features/oauth/provider/endpoints.ts';
import { OIDC_SCOPES } from '../../../src/server/features/oauth/scope-names.ts';
import { startFoyer } from './foyer.ts';

export const CALLBACK = 'https://app.example.test/callback';
export const DEVICE_CODE = 'urn:ietf:params:oauth:grant-type:device_code';

/** Leaves out what is `undefined`, and repeats a key whose value is a list. */
const encode = (fields) =>
  new URLSearchParams(
    Object.entries(fields).flatMap(([key, value]) => [value ?? []].flat().map((one) => [key, one])),
  ).toString();

/** Sends a request to a path outside the API, or to one of Foyer's absolute URLs. */
export async function send(foyer, url, { form, ...options } = {}) {
  const reply = await foyer.app.inject({
    url: url.replace(new URL(foyer.config.publicUrl).origin, ''),
    ...(form && { method: 'POST', payload: encode(form) }),
    ...options,
    headers: {
      ...(form && { 'content-type': 'application/x-www-form-urlencoded' }),
      ...options.headers,
    },
  });
  const isJson = reply.body && reply.headers['content-type']?.includes('json');
  return {
    status: reply.statusCode,
    headers: reply.headers,
    body: isJson ? reply.json() : reply.body,
  };
}

/**
 * Opens a URL as `browser` would, and follows redirects among the provider's endpoints. Returns
 * the last reply, with the `url` and the `query` that it leads to.
 */
export async function open(foyer, browser, url, options = {}) {
  const headers = { accept: 'text/html', ...options.headers };
  const reply = await send(foyer, url, { cookies: browser.cookies, ...options, headers });
  const { location } = reply.headers;
  if (location?.startsWith(`${foyer.config.publicUrl}/oauth/`))
    return open(foyer, browser, location);
  const next = location && new URL(location);
  return { ...reply, url: next, query: next && Object.fromEntries(next.searchParams) };
}

/** The API path of the request that a browser was sent to the login or consent page for. */
export const waitingAt = ({ url, query }) =>
  `/oauth/authorizations/${/\/authorize\/([\w-]{10,})$/.exec(query.redirect ?? url.pathname)[1]}`;

/** Does what the page does with a request that waits. */
export async function answer(foyer, browser, waiting, allow = true) {
  const { status, body } = await browser.post(waitingAt(waiting), { allow });
  assert.equal(status, 200, JSON.stringify(body));
  return open(foyer, browser, body.location);
}

/** An app that talks to Foyer as the given client. Each authorization request uses PKCE. */
export function appOf(foyer, { clientId, clientSecret, redirectUris = [CALLBACK] }) {
  const verifier = randomBytes(32).toString('base64url');
  const post = (path, form, options) =>
    send(foyer, path, {
      form: { client_id: clientId, client_secret: clientSecret, ...form },
      ...options,
    });

  const app = {
    id: clientId,
    secret: clientSecret,
    post,
    paramsOf: (changes) => ({
      client_id: clientId,
      response_type: 'code',
      redirect_uri: redirectUris[0],
      scope: 'openid profile email groups',
      state: 'some state',
      code_challenge: hash('sha256', verifier, 'base64url'),
      code_challenge_method: 'S256',
      ...changes,
    }),
    authorize: (browser, changes, options) =>
      open(foyer, browser, `/oauth/authorize?${encode(app.paramsOf(changes))}`, options),
    exchange: (code, changes, options) =>
      post(
        '/oauth/token',
        {
          grant_type: 'authorization_code',
          code,
          redirect_uri: redirectUris[0],
          code_verifier: verifier,
          ...changes,
        },
        options,
      ),
    /** It gives consent if that is asked for. */
    async codeFor(browser, changes) {
      const first = await app.authorize(browser, changes);
      return (first.query.code ? first : await answer(foyer, browser, first)).query.code;
    },
    /** Returns the token reply's body. */
    async logIn(browser, changes) {
      const { status, body } = await app.exchange(await app.codeFor(browser, changes));
      assert.equal(status, 200, JSON.stringify(body));
      return body;
    },
    refresh: ({ refresh_token }, changes) =>
      post('/oauth/token', { grant_type: 'refresh_token', refresh_token, ...changes }),
    userinfo: ({ access_token }) =>
      send(foyer, '/oauth/userinfo', { headers: { authorization: `Bearer ${access_token}` } }),
    introspect: async (token) => (await post('/oauth/introspect', { token })).body,
    endSession: (browser, params) => open(foyer, browser, `/oauth/logout?${encode(params)}`),

    /** Checks a JWT against the published keys, and returns its claims. */
    async verify(jwt, audience = clientId) {
      const keys = createLocalJWKSet((await send(foyer, '/oauth/jwks')).body);
      const checks = { issuer: foyer.config.publicUrl, audience, algorithms: ['RS256'] };
      return (await jwtVerify(jwt, keys, checks)).payload;
    },

    /** True if the tokens work at every endpoint, false if at none. It uses up a public client's. */
    async isLive(tokens) {
      const results = [
        (await app.userinfo(tokens)).status === 200,
        (await app.introspect(tokens.access_token)).active,
        (await app.introspect(tokens.refresh_token)).active,
        (await app.refresh(tokens)).status === 200,
      ];
      assert.equal(new Set(results).size, 1, `The endpoints disagree: ${results.join()}`);
      return results[0];
    },
  };
  return app;
}

/** Under `OAUTH_STRICT`, a client has to be given what it has by default otherwise. */
function everythingFor({ oauthResources }, { redirectUris, public: isPublic }) {
  return {
    grantTypes: possibleGrantTypes(redirectUris, isPublic),
    scopes: [...OIDC_SCOPES, ...oauthResources.flatMap(({ scopes }) => scopes)],
    resources: oauthResources.map(({ url }) => url),
  };
}

/** Adds a client as `foyer clients add` does. */
export async function addApp(foyer, settings = {}) {
  const input = { name: 'Wiki', redirectUris: [CALLBACK], ...settings };
  const given = foyer.config.oauthStrict && everythingFor(foyer.config, input);
  return appOf(foyer, await addClient(foyer.context, COMMAND_LINE, { ...given, ...input }));
}

/** A server with one user and one app. */
export async function startWithApp(client, settings) {
  const foyer = await startFoyer(settings);
  return { foyer, ada: await foyer.signUp('ada'), app: await addApp(foyer, client) };
}

export const register = (foyer, metadata, options) =>
  send(foyer, '/oauth/register', { method: 'POST', payload: metadata, ...options });

/** Lets a client register itself. */
export async function registerApp(foyer, changes = {}) {
  const metadata = {
    client_name: 'Agent',
    redirect_uris: [CALLBACK],
    token_endpoint_auth_method: 'none',
  };
  const { status, body } = await register(foyer, { ...metadata, ...changes });
  assert.equal(status, 201, JSON.stringify(body));
  const { client_id: clientId, client_secret: clientSecret, redirect_uris: redirectUris } = body;
  return appOf(foyer, { clientId, clientSecret, redirectUris });
}
