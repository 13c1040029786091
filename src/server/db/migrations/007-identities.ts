import type { Migration } from './columns.ts';

export const identities: Migration = ({ key }) => [
  `create table identities (
    id ${key} not null primary key,
    user_id ${key} not null references users (id) on delete cascade,
    issuer ${key} not null,
    subject ${key} not null,
    authority text not null,
    email text,
    created_at bigint not null,
    unique (issuer, subject)
  )`,
  'create index identities_by_user on identities (user_id)',

  `create table provider_trips (
    id ${key} not null primary key,
    sealed_trip text not null,
    expires_at bigint not null
  )`,
];
