import type { JSONColumnType } from 'kysely';
import type { GrantType } from '../../../contract/oauth-clients.ts';
import type { Migration } from '../../db/migrations/columns.ts';
import type { Instant } from '../../shared/time.ts';

interface ClientsTable {
  id: string;
  name: string;
  /** Null for a public client. */
  secretHash: string | null;
  selfRegistered: boolean;
  redirectUris: JSONColumnType<string[]>;
  /** If it is empty, a logout may return to the redirect URIs. */
  postLogoutRedirectUris: JSONColumnType<string[]>;
  backchannelLogoutUri: string | null;
  /** Where the home page links to. If it is null, that is the first redirect URI's origin. */
  homeUrl: string | null;
  role: string | null;
  /** It has no foreign key, so that deleting the account shuts everybody out and lets nobody in. */
  account: string | null;
  /** For this list and the next two, `allowed.ts` says what an empty one stands for. */
  grantTypes: JSONColumnType<GrantType[]>;
  scopes: JSONColumnType<string[]>;
  resources: JSONColumnType<string[]>;
  requireSecondFactor: boolean;
  createdAt: Instant;
  /** A self-registered client is deleted unless it is used. An operator's has `NEVER`. */
  expiresAt: Instant;
}

/** One authorization of one app. Deleting it revokes every token that descends from it. */
interface GrantsTable {
  id: string;
  /** No `clientId` has a foreign key, because the clients of `OAUTH_CLIENTS_FILE` have no row. */
  clientId: string;
  userId: string;
  /** Null with `offline_access`, so that the grant outlives a logout. */
  sessionId: string | null;
  scopes: JSONColumnType<string[]>;
  resources: JSONColumnType<string[]>;
  /** Whether the session that gave it had two factors. An offline grant has no session to ask. */
  hasTwoFactors: boolean;
  createdAt: Instant;
  lastUsedAt: Instant;
  /** When its last token expires. */
  expiresAt: Instant;
}

/** What `oidc-provider` stores: tokens, codes, and requests that wait for the user. */
interface TokensTable {
  /** A hash of its kind and its value. */
  id: string;
  clientId: string;
  grantId: string | null;
  /** A keyed hash of a device code's user code, until the user has decided. */
  userCodeHash: string | null;
  payload: JSONColumnType<Record<string, unknown>>;
  consumed: boolean;
  expiresAt: Instant;
}

/**
 * A login to one app within one session. However the session ends, the database sets `sessionId` to
 * null, and the row then waits in the queue of back-channel logouts.
 */
interface LoginsTable {
  /** The `sid` claim. */
  id: string;
  clientId: string;
  /** It has no foreign key, because the app must also be told when the user is deleted. */
  userId: string;
  sessionId: string | null;
  attempts: number;
  sendAt: Instant;
}

declare module '../../db/schema.ts' {
  interface Tables {
    oauthClients: ClientsTable;
    oauthGrants: GrantsTable;
    oauthTokens: TokensTable;
    oauthLogins: LoginsTable;
    oauthKeys: Tables['signingKeys'];
  }
}

export const NEVER: Instant = Number.MAX_SAFE_INTEGER;

export const createOAuthTables: Migration = ({ key }) => [
  `create table oauth_clients (
    id ${key} not null primary key,
    name text not null,
    secret_hash ${key},
    self_registered boolean not null,
    redirect_uris json not null,
    post_logout_redirect_uris json not null,
    backchannel_logout_uri text,
    home_url text,
    role text,
    account ${key},
    grant_types json not null,
    created_at bigint not null,
    expires_at bigint not null
  )`,
  'create index oauth_clients_by_source on oauth_clients (self_registered, created_at, id)',
  'create index oauth_clients_by_expiry on oauth_clients (expires_at)',
  `create table oauth_grants (
    id ${key} not null primary key,
    client_id ${key} not null,
    user_id ${key} not null references users (id) on delete cascade,
    session_id ${key} references sessions (id) on delete cascade,
    scopes json not null,
    resources json not null,
    created_at bigint not null,
    last_used_at bigint not null,
    expires_at bigint not null
  )`,
  'create index oauth_grants_by_user on oauth_grants (user_id, client_id, last_used_at)',
  'create index oauth_grants_by_session on oauth_grants (session_id)',
  'create index oauth_grants_by_client on oauth_grants (client_id)',
  'create index oauth_grants_by_expiry on oauth_grants (expires_at)',
  `create table oauth_tokens (
    id ${key} not null primary key,
    client_id ${key} not null,
    grant_id ${key} references oauth_grants (id) on delete cascade,
    user_code_hash ${key},
    payload json not null,
    consumed boolean not null,
    expires_at bigint not null
  )`,
  'create index oauth_tokens_by_grant on oauth_tokens (grant_id, client_id)',
  'create index oauth_tokens_by_user_code on oauth_tokens (user_code_hash)',
  'create index oauth_tokens_by_expiry on oauth_tokens (expires_at)',
  `create table oauth_logins (
    id ${key} not null primary key,
    client_id ${key} not null,
    user_id ${key} not null,
    session_id ${key} references sessions (id) on delete set null,
    attempts integer not null,
    send_at bigint not null
  )`,
  'create index oauth_logins_by_session on oauth_logins (session_id, client_id)',
  `create table oauth_keys (
    id ${key} not null primary key,
    public_key text not null,
    sealed_private_key text not null,
    created_at bigint not null,
    retired_at bigint
  )`,
];

export const addClientLimits: Migration = () => [
  `alter table oauth_clients add column scopes json not null default '[]'`,
  `alter table oauth_clients add column resources json not null default '[]'`,
  'alter table oauth_clients add column require_second_factor boolean not null default false',
  // The default used to be stored as the list of every grant type that fits the client.
  `update oauth_clients set grant_types = '[]'
    where not self_registered and cast(grant_types as text) = '['
      || case when cast(redirect_uris as text) = '[]' then '' else '"authorization_code",' end
      || '"device_code"'
      || case when secret_hash is null then ']' else ',"client_credentials"]' end`,
  'alter table oauth_grants add column has_two_factors boolean not null default false',
];
