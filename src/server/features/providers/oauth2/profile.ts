import { type Configuration, fetchProtectedResource } from 'openid-client';
import type { OAuth2Service } from '../../../shared/config/oauth2-services.ts';

export interface Access {
  configuration: Configuration;
  accessToken: string;
}

/** A profile's values, under the names that OpenID Connect has for them. */
export type Profile = { sub: string } & Record<string, unknown>;

/** GitHub lists 30 emails on a page. */
const MOST_EMAIL_PAGES = 10;

async function getJson(
  { configuration, accessToken }: Access,
  url: URL,
): Promise<{ body: unknown; hasNextPage: boolean }> {
  // The library adds a User-Agent, without which GitHub refuses a request.
  const headers = new Headers({ accept: 'application/json' });
  const reply = await fetchProtectedResource(configuration, accessToken, url, 'GET', null, headers);
  // Neither the query nor the body is named in an error, as they may hold a secret.
  const where = url.origin + url.pathname;
  const body: unknown = await reply.json().catch(() => undefined);
  if (!reply.ok) throw new Error(`${where} answers ${reply.status}.`);
  if (body === undefined) throw new Error(`${where} does not answer with JSON.`);
  return { body, hasNextPage: /\brel="next"/.test(reply.headers.get('link') ?? '') };
}

function valueAt(json: unknown, path?: string): unknown {
  const step = (value: unknown, key: string): unknown =>
    typeof value === 'object' && value && Object.hasOwn(value, key)
      ? Reflect.get(value, key)
      : undefined;
  return path?.split('.').reduce(step, json);
}

export async function fetchProfile(
  access: Access,
  { userUrl, fields }: OAuth2Service,
): Promise<Profile> {
  const { body } = await getJson(access, new URL(userUrl));
  const id = valueAt(body, fields.id);
  // A larger number is rounded when it is parsed, so that two people could get the same id.
  if (typeof id !== 'string' && !Number.isSafeInteger(id)) {
    throw new Error(`The profile's "${fields.id}" is neither text nor a whole number below 2^53.`);
  }
  return {
    sub: String(id),
    preferred_username: valueAt(body, fields.username),
    email: valueAt(body, fields.email),
    email_verified: valueAt(body, fields.emailVerified),
  };
}

/** Returns the primary email in a list of GitHub's format, if it is verified. */
export async function fetchVerifiedEmail(access: Access, emailsUrl: string): Promise<unknown> {
  const url = new URL(emailsUrl);
  for (let page = 1; page <= MOST_EMAIL_PAGES; page += 1) {
    if (page > 1) url.searchParams.set('page', String(page));
    const { body, hasNextPage } = await getJson(access, url);
    if (!Array.isArray(body)) throw new Error(`${emailsUrl} does not answer with a list.`);
    const primary: unknown = body.find((entry) => valueAt(entry, 'primary') === true);
    if (valueAt(primary, 'verified') === true) return valueAt(primary, 'email');
    if (primary || !hasNextPage) break;
  }
  return undefined;
}
