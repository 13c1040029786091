import type { Migration } from './columns.ts';

export const users: Migration = ({ key }) => [
  `create table users (
    id ${key} not null primary key,
    username text not null,
    username_key ${key} not null unique,
    email text not null,
    email_key ${key} not null unique,
    email_verified boolean not null,
    pending_email text,
    password_hash text,
    roles json not null,
    enabled boolean not null,
    created_at bigint not null
  )`,
  'create index users_by_age on users (created_at, id)',

  `create table sessions (
    id ${key} not null primary key,
    user_id ${key} not null references users (id) on delete cascade,
    secret_hash ${key} not null unique,
    address text not null,
    user_agent text not null,
    created_at bigint not null,
    last_used_at bigint not null,
    expires_at bigint not null
  )`,
  'create index sessions_by_user on sessions (user_id, created_at, id)',
  'create index sessions_by_expiry on sessions (expires_at)',

  `create table signing_keys (
    id ${key} not null primary key,
    public_key text not null,
    sealed_private_key text not null,
    created_at bigint not null,
    retired_at bigint
  )`,

  `create table counters (
    id ${key} not null primary key,
    count integer not null,
    expires_at bigint not null
  )`,
];
