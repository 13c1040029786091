import type { Migration } from '../../db/migrations/columns.ts';
import type { Instant } from '../../shared/time.ts';

declare module '../../db/schema.ts' {
  interface Tables {
    posts: {
      id: string;
      userId: string;
      title: string;
      body: string;
      createdAt: Instant;
      updatedAt: Instant;
    };
  }
}

export const createPosts: Migration = ({ key }) => [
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
