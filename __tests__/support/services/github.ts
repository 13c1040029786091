import { createHash, randomUUID } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { listen } from './loopback.ts';

const CLIENT = { id: 'Ov23liFoyer', secret: 'sesame-of-the-github-app' };
const EMAILS_PER_PAGE = 30;

const LOGIN_PAGE = `<!doctype html><html lang="en"><title>GitHub</title><link rel="icon" href="data:,">
<h1>GitHub</h1><form method="post"><label>Account <input name="account"></label>
<button>Continue</button><button name="cancel" value="1">Cancel</button></form>`;

const json = (body, status = 200, headers = {}) => ({
  status,
  headers: { 'content-type': 'application/json; charset=utf-8', ...headers },
  body: JSON.stringify(body),
});

/**
 * A stand-in for a GitHub Enterprise Server on loopback, written from GitHub's documentation. Any
 * account name can log in, and `accounts[name]` overrides its `emails` and its profile's fields.
 */
export async function startGitHub() {
  const [codes, tokens, ids] = [new Map(), new Map(), new Map()];
  let callbackUrl;

  function authorize({ method, url, form }) {
    if (method === 'GET') return { headers: { 'content-type': 'text/html' }, body: LOGIN_PAGE };
    const asked = Object.fromEntries(url.searchParams);
    const code = randomUUID();
    codes.set(code, { ...asked, account: form.account });
    const answer = new URLSearchParams({
      ...(form.cancel ? { error: 'access_denied' } : { code }),
      state: asked.state,
      ...(github.iss && { iss: github.iss }),
    });
    return { status: 302, headers: { location: `${callbackUrl}?${answer}` } };
  }

  function redeem({ client_id, client_secret, redirect_uri, code, code_verifier = '' }) {
    if (client_id !== CLIENT.id || client_secret !== CLIENT.secret) {
      return { error: 'incorrect_client_credentials' };
    }
    if (redirect_uri !== callbackUrl) return { error: 'redirect_uri_mismatch' };
    const grant = codes.get(code);
    codes.delete(code);
    const challenge = createHash('sha256').update(code_verifier).digest('base64url');
    if (grant?.code_challenge !== challenge) return { error: 'bad_verification_code' };
    const access_token = `gho_${randomUUID()}`;
    tokens.set(access_token, grant);
    return { access_token, token_type: 'bearer', scope: grant.scope, ...github.tokenFields };
  }

  /** Errors have status 200 too, and JSON is sent only on request. */
  function token({ headers, form }) {
    const body = redeem(form);
    if (headers.accept === 'application/json') return json(body);
    const type = 'application/x-www-form-urlencoded';
    return { headers: { 'content-type': type }, body: String(new URLSearchParams(body)) };
  }

  const api = (answer) => (request) => {
    const { authorization = '', 'user-agent': agent } = request.headers;
    if (!agent) return { status: 403, body: 'A User-Agent is required.' };
    const grant = tokens.get(authorization.replace('Bearer ', ''));
    if (!grant) return json({ message: 'Bad credentials' }, 401);
    const { account: login, scope } = grant;
    if (!ids.has(login)) ids.set(login, 1001 + ids.size);
    const {
      emails = [{ email: `${login}@example.test`, primary: true, verified: true }],
      ...profile
    } = { id: ids.get(login), login, email: null, ...github.accounts[login] };
    return answer({ profile, emails, scope }, request);
  };

  function listEmails({ emails, scope }, { url }) {
    if (scope !== 'user:email') return json({ message: 'Not Found' }, 404);
    const page = Number(url.searchParams.get('page') ?? 1);
    const end = page * EMAILS_PER_PAGE;
    const link = `<${url.origin}${url.pathname}?page=${page + 1}>; rel="next"`;
    return json(emails.slice(end - EMAILS_PER_PAGE, end), 200, end < emails.length && { link });
  }

  const routes = {
    '/login/oauth/authorize': authorize,
    '/login/oauth/access_token': token,
    '/api/v3/user': api(({ profile }) => json(profile)),
    '/api/v3/user/emails': api(listEmails),
  };

  async function serve(request, response) {
    const url = new URL(request.url, server.url);
    const form = Object.fromEntries(new URLSearchParams(await text(request)));
    github.requests.push(request.url);
    const route = github.overrides[url.pathname] ?? routes[url.pathname];
    const seen = { method: request.method, headers: request.headers, url, form };
    const { status = 200, headers, body } = route?.(seen, routes) ?? { status: 404 };
    response.writeHead(status, headers).end(body);
  }
  const server = await listen((request, response) => void serve(request, response));

  const github = {
    ...server,
    json,
    requests: [],
    accounts: {},
    /** Handlers by path, in place of the usual ones. Each gets the request and the usual ones. */
    overrides: {},
    /** Added to a token response. */
    tokenFields: {},
    iss: `${server.url}/login/oauth`,

    settings: () => ({
      GITHUB_CLIENT_ID: CLIENT.id,
      GITHUB_CLIENT_SECRET: CLIENT.secret,
      GITHUB_ENTERPRISE_URL: server.url,
    }),

    /** The same server, set up as any other OAuth 2 service would be. */
    settingsAs: (prefix) => ({
      [`${prefix}_CLIENT_ID`]: CLIENT.id,
      [`${prefix}_CLIENT_SECRET`]: CLIENT.secret,
      [`${prefix}_AUTHORIZATION_URL`]: `${server.url}/login/oauth/authorize`,
      [`${prefix}_TOKEN_URL`]: `${server.url}/login/oauth/access_token`,
      [`${prefix}_USER_URL`]: `${server.url}/api/v3/user`,
    }),

    admit: (redirectUri) => void (callbackUrl = redirectUri),

    /** Submits the login form at `url`, and returns the callback URL. */
    async visit(url, form) {
      const body = new URLSearchParams(form);
      const reply = await fetch(url, { method: 'POST', body, redirect: 'manual' });
      return new URL(reply.headers.get('location'));
    },
  };
  return github;
}
