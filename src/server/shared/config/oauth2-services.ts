import { type Env, line, matching, optional, type Reader } from './readers.ts';
import { required, serviceUrl, serviceUrlWithQuery } from './service-readers.ts';

/** What Foyer must be told about a plain OAuth 2 service, which has no discovery and no ID token. */
export interface OAuth2Service {
  /** What the names of its variables start with, such as `GITHUB_`. */
  prefix: string;
  authorizationUrl: string;
  tokenUrl: string;
  /** Answers an access token with the user's profile, as JSON. */
  userUrl: string;
  scope?: string;
  /** Where the profile has each value, as a path such as `data.id`. */
  fields: { id: string; username: string; email?: string; emailVerified?: string };
  /** Lists the user's emails in GitHub's format. It replaces the profile's email. */
  emailsUrl?: string;
  /** The `iss` that a callback may carry (RFC 9207), if it is known. */
  callbackIssuer?: string;
  /** The `prompt` that lets the user choose an account, if the service has one. */
  choicePrompt?: string;
}

/** `issuer` is stored with each identity, and says whose ids these are. */
interface Described {
  issuer: string;
  oauth2: OAuth2Service;
}

export const GITHUB = 'GITHUB_';

/** The variables of a service other than GitHub, after its prefix and beside those of the client. */
export const OAUTH2_VARIABLES = [
  'AUTHORIZATION_URL',
  'TOKEN_URL',
  'USER_URL',
  'SCOPE',
  'ID_FIELD',
  'USERNAME_FIELD',
  'EMAIL_FIELD',
  'EMAIL_VERIFIED_FIELD',
];

const field = matching(/^[\w:-]+(\.[\w:-]+)*$/, 'the name of a JSON field, such as id or data.id');

const githubUrl: Reader<string> = {
  expected: 'an https URL with no path, such as https://github.example.com',
  parse(text) {
    const url = URL.parse(serviceUrl.parse(text) ?? '');
    return url?.pathname === '/' ? url.origin : undefined;
  },
};

/** GitHub's own hosts have the API on a subdomain, and an Enterprise Server has it under a path. */
function githubApiOf(site: string): string {
  const { hostname } = new URL(site);
  const isHosted = hostname === 'github.com' || hostname.endsWith('.ghe.com');
  return isHosted ? `https://api.${hostname}` : `${site}/api/v3`;
}

export function readGitHub(env: Env): Described {
  const site = optional('GITHUB_ENTERPRISE_URL', githubUrl).read(env) ?? 'https://github.com';
  const api = githubApiOf(site);
  return {
    issuer: site,
    oauth2: {
      prefix: GITHUB,
      authorizationUrl: `${site}/login/oauth/authorize`,
      tokenUrl: `${site}/login/oauth/access_token`,
      userUrl: `${api}/user`,
      scope: 'user:email',
      fields: { id: 'id', username: 'login' },
      emailsUrl: `${api}/user/emails`,
      callbackIssuer: `${site}/login/oauth`,
      choicePrompt: 'select_account',
    },
  };
}

export function readOAuth2Service(env: Env, prefix: string): Described {
  const urlAt = (name: string, reader: Reader<string>): string =>
    required(env, optional(prefix + name, reader), `the other ${prefix} settings`);
  const fieldAt = (name: string): string | undefined => optional(prefix + name, field).read(env);
  const authorizationUrl = urlAt('AUTHORIZATION_URL', serviceUrl);
  return {
    // The origin would not do: two services under one host could give out the same ids.
    issuer: authorizationUrl,
    oauth2: {
      prefix,
      authorizationUrl,
      tokenUrl: urlAt('TOKEN_URL', serviceUrl),
      userUrl: urlAt('USER_URL', serviceUrlWithQuery),
      scope: optional(`${prefix}SCOPE`, line).read(env),
      fields: {
        id: fieldAt('ID_FIELD') ?? 'id',
        username: fieldAt('USERNAME_FIELD') ?? 'username',
        email: fieldAt('EMAIL_FIELD') ?? 'email',
        emailVerified: fieldAt('EMAIL_VERIFIED_FIELD'),
      },
    },
  };
}
