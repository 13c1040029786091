import type { Migration } from './columns.ts';

export const accounts: Migration = ({ key }) => [
  `create table accounts (
    id ${key} not null primary key,
    name text not null,
    created_at bigint not null
  )`,

  `create table memberships (
    account_id ${key} not null references accounts (id) on delete cascade,
    user_id ${key} not null references users (id) on delete cascade,
    role text not null,
    created_at bigint not null,
    primary key (account_id, user_id)
  )`,
  'create index memberships_by_user on memberships (user_id, account_id)',

  `create table invitations (
    id ${key} not null primary key,
    account_id ${key} not null references accounts (id) on delete cascade,
    sender_id ${key} not null references users (id) on delete cascade,
    secret_hash ${key} not null unique,
    email text not null,
    email_key ${key} not null,
    role text not null,
    redeemed boolean not null,
    created_at bigint not null,
    expires_at bigint not null,
    unique (account_id, email_key)
  )`,
  'create index invitations_by_sender on invitations (sender_id)',
  'create index invitations_by_email on invitations (email_key)',

  `create table files (
    id ${key} not null primary key,
    account_id ${key} not null references accounts (id) on delete cascade,
    uploader_id ${key} references users (id) on delete set null,
    original_name text not null,
    displayed_name text not null,
    extension text not null,
    media_type text not null,
    size bigint not null,
    created_at bigint not null
  )`,
  'create index files_by_account on files (account_id, created_at, id)',
  'create index files_by_uploader on files (uploader_id)',

  `create table loose_files (
    id ${key} not null primary key,
    sweep_at bigint not null
  )`,
];
