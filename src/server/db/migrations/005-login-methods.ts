import type { Migration } from './columns.ts';

export const loginMethods: Migration = ({ key }) => [
  `create table passkeys (
    id ${key} not null primary key,
    user_id ${key} not null references users (id) on delete cascade,
    credential_id ${key} not null unique,
    public_key text not null,
    counter bigint not null,
    transports json not null,
    name text not null,
    created_at bigint not null,
    last_used_at bigint
  )`,
  'create index passkeys_by_user on passkeys (user_id)',

  `create table spent_challenges (
    id ${key} not null primary key,
    expires_at bigint not null
  )`,

  `create table authenticators (
    user_id ${key} not null primary key references users (id) on delete cascade,
    sealed_secret text not null,
    last_step bigint not null,
    created_at bigint not null
  )`,

  `create table authenticator_setups (
    session_id ${key} not null primary key references sessions (id) on delete cascade,
    sealed_secret text not null,
    expires_at bigint not null
  )`,

  `create table recovery_codes (
    user_id ${key} not null references authenticators (user_id) on delete cascade,
    code_hash ${key} not null,
    primary key (user_id, code_hash)
  )`,

  `create table trusted_devices (
    id ${key} not null primary key,
    user_id ${key} not null references authenticators (user_id) on delete cascade,
    secret_hash ${key} not null,
    address text not null,
    user_agent text not null,
    created_at bigint not null,
    expires_at bigint not null
  )`,
  'create index trusted_devices_by_user on trusted_devices (user_id, created_at, id)',

  `create table pending_logins (
    challenge_hash ${key} not null primary key,
    user_id ${key} not null references authenticators (user_id) on delete cascade,
    method text not null,
    expires_at bigint not null
  )`,
  'create index pending_logins_by_user on pending_logins (user_id)',
];
