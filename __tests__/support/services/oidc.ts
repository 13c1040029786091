import { generateKeyPairSync, randomUUID, sign } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { listen } from './loopback.ts';

const CLIENT = { client_id: 'foyer', client_secret: 'a secret: with + odd & characters' };
const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });

const LOGIN_PAGE = `<!doctype html><html lang="en"><title>Provider</title><link rel="icon" href="data:,">
<h1>Provider</h1><form method="post"><label>Account <input name="account"></label>
<button>Continue</button><button name="cancel" value="1">Cancel</button></form>`;

const LIFETIMES = ['AccessToken', 'Grant', 'IdToken', 'Interaction', 'Session'];

/** oidc-provider warns once about its in-memory store and the Node version. This hides that. */
async function withoutWarnings(work) {
  const { warn } = console;
  console.warn = () => undefined;
  return work().finally(() => (console.warn = warn));
}

/** The ID token with the claims that `edit` changes, signed again. */
function edited(idToken, edit) {
  const [header, payload] = idToken.split('.');
  const claims = JSON.parse(Buffer.from(payload, 'base64url'));
  const changed = Buffer.from(JSON.stringify({ ...claims, ...edit(claims) }));
  const signed = `${header}.${changed.toString('base64url')}`;
  return `${signed}.${sign('sha256', Buffer.from(signed), privateKey).toString('base64url')}`;
}

async function grantAll({ oidc }) {
  const grant = new oidc.provider.Grant({
    clientId: oidc.client.clientId,
    accountId: oidc.session.accountId,
  });
  grant.addOIDCScope('openid email profile');
  await grant.save();
  return grant;
}

/**
 * The real oidc-provider on loopback. Any account name can log in, and `claims[name]` overrides its
 * claims. Before use, call `admit` with Foyer's redirect URI and any further configuration.
 */
export async function startProvider() {
  let oidc;

  async function interact(request, response) {
    if (request.method === 'GET') {
      return response.writeHead(200, { 'content-type': 'text/html' }).end(LOGIN_PAGE);
    }
    const form = new URLSearchParams(await text(request));
    const login = { accountId: form.get('account'), ts: provider.loginTime };
    const result = form.has('cancel') ? { error: 'access_denied' } : { login };
    await oidc.interactionFinished(request, response, result);
  }

  const server = await listen((request, response) => {
    provider.requests.push(request.url);
    if (provider.isDown) response.writeHead(502).end();
    else if (request.url.startsWith('/interaction/')) void interact(request, response);
    else void oidc.callback()(request, response);
  });

  async function applyQuirks(ctx, next) {
    if (await provider.intercept?.(ctx)) return;
    await next();
    if (ctx.path.startsWith('/.well-known/')) Object.assign(ctx.body, provider.metadata);
    if (ctx.body?.id_token && provider.editIdToken) {
      ctx.body.id_token = edited(ctx.body.id_token, provider.editIdToken);
    }
    if (ctx.body?.id_token && provider.replaceIdToken) {
      ctx.body.id_token = provider.replaceIdToken(ctx.body.id_token);
    }
  }

  const claimsOf = (sub) => ({
    sub,
    preferred_username: sub,
    email: `${sub}@example.test`,
    email_verified: true,
    ...provider.claims[sub],
  });

  const provider = {
    issuer: server.url,
    close: server.close,
    requests: [],
    claims: {},
    isDown: false,
    /** Overrides the time of the login, in seconds since 1970, to simulate an old login. */
    loginTime: undefined,
    /** Added to the discovery document. */
    metadata: {},
    /** Takes an ID token's claims, and returns the ones to override. */
    editIdToken: undefined,
    /** Takes the signed ID token, and returns the text to send in its place. */
    replaceIdToken: undefined,
    /** Takes Koa's context, and gives true if it has answered the request itself. */
    intercept: undefined,

    settings: (prefix = 'OIDC', name = 'Acme') => ({
      [`${prefix}_ISSUER`]: server.url,
      [`${prefix}_CLIENT_ID`]: CLIENT.client_id,
      [`${prefix}_CLIENT_SECRET`]: CLIENT.client_secret,
      [`${prefix}_NAME`]: name,
    }),

    admit: (redirectUri, configuration) =>
      withoutWarnings(async () => {
        const { Provider } = await import('oidc-provider');
        oidc = new Provider(server.url, {
          clients: [{ ...CLIENT, redirect_uris: [redirectUri] }],
          jwks: { keys: [privateKey.export({ format: 'jwk' })] },
          cookies: { keys: [randomUUID()] },
          pkce: { required: () => true },
          features: { devInteractions: { enabled: false } },
          claims: { email: ['email', 'email_verified'], profile: ['preferred_username'] },
          ttl: Object.fromEntries(LIFETIMES.map((name) => [name, 3600])),
          findAccount: (_, sub) => ({ accountId: sub, claims: () => claimsOf(sub) }),
          loadExistingGrant: grantAll,
          ...configuration,
        });
        oidc.use(applyQuirks);
      }),

    /** Follows `url` through the login form as a browser would, and returns the callback URL. */
    async visit(url, form) {
      const cookies = new Map();
      let address = new URL(url);
      while (address.origin === server.url) {
        const isForm = address.pathname.startsWith('/interaction/');
        const reply = await fetch(address, {
          redirect: 'manual',
          headers: { cookie: [...cookies.values()].join('; ') },
          ...(isForm && { method: 'POST', body: new URLSearchParams(form) }),
        });
        const body = await reply.text();
        if (!reply.headers.has('location')) throw new Error(`The provider stopped: ${body}`);
        for (const line of reply.headers.getSetCookie()) {
          cookies.set(line.split('=')[0], line.split(';')[0]);
        }
        address = new URL(reply.headers.get('location'), address);
      }
      return address;
    },
  };
  return provider;
}

/** Makes the provider ignore these parameters of an authorization request, as Google does. */
export function ignoreParameters(provider, ...names) {
  provider.intercept = (ctx) => {
    ctx.query = Object.fromEntries(
      Object.entries(ctx.query).filter(([key]) => !names.includes(key)),
    );
  };
}
