import type { Migration } from './columns.ts';

export const posts: Migration = ({ key }) => [
  `create table posts (
    id ${key} not null primary key,
    user_id ${key} not null references users (id) on delete cascade,
    title text not null,
    body text not null,
    created_at bigint not null,
    updated_at bigint not null
  )`,
  'create index posts_by_age on posts (created_at, id)',
  'create index posts_by_user on posts (user_id)',
];
