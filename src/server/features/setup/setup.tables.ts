import type { Migration } from '../../db/migrations/columns.ts';
import type { Instant } from '../../shared/time.ts';

declare module '../../db/schema.ts' {
  interface Tables {
    setupLinks: {
      secretHash: string;
      expiresAt: Instant;
    };
  }
}

export const createSetupLinks: Migration = ({ key }) => [
  `create table setup_links (
    secret_hash ${key} not null primary key,
    expires_at bigint not null
  )`,
  'create index setup_links_by_expiry on setup_links (expires_at)',
];
