import type { Migration } from './columns.ts';

export const mailAndActivity: Migration = ({ key }) => [
  `create table links (
    id ${key} not null primary key,
    secret_hash ${key} not null unique,
    user_id ${key} not null references users (id) on delete cascade,
    purpose text not null,
    email text not null,
    email_key ${key} not null,
    created_at bigint not null,
    expires_at bigint not null
  )`,
  'create index links_by_user on links (user_id)',
  'create index links_by_email on links (email_key)',

  `create table mails (
    id ${key} not null primary key,
    sealed_message text not null,
    attempts integer not null,
    created_at bigint not null,
    send_at bigint not null
  )`,
  'create index mails_by_turn on mails (send_at)',

  `create table events (
    id ${key} not null primary key,
    user_id ${key} references users (id) on delete cascade,
    type text not null,
    detail text,
    address text not null,
    user_agent text not null,
    created_at bigint not null
  )`,
  'create index events_by_user on events (user_id, created_at, id)',
  'create index events_by_age on events (created_at)',
  // Finds a known browser without wading through a stranger's failed guesses.
  `create index logins_by_address on events (user_id, address)
    where type in ('registered', 'login_succeeded')`,
];
