import type { Migration } from '../../db/migrations/columns.ts';
import type { Instant } from '../../shared/time.ts';

declare module '../../db/schema.ts' {
  interface Tables {
    apiKeys: {
      id: string;
      name: string;
      nameKey: string;
      secretHash: string;
      readOnly: boolean;
      /** The admin who made it. Null for a key from the command line. */
      userId: string | null;
      createdAt: Instant;
      expiresAt: Instant | null;
      lastUsedAt: Instant | null;
    };
  }
}

export const createApiKeys: Migration = ({ key }) => [
  `create table api_keys (
    id ${key} not null primary key,
    name text not null,
    name_key ${key} not null unique,
    secret_hash ${key} not null unique,
    read_only boolean not null,
    user_id ${key} references users (id) on delete cascade,
    created_at bigint not null,
    expires_at bigint,
    last_used_at bigint
  )`,
  'create index api_keys_by_age on api_keys (created_at, id)',
  'create index api_keys_by_user on api_keys (user_id)',
];
