import type { Migration } from '../../db/migrations/columns.ts';
import type { Instant } from '../../shared/time.ts';

declare module '../../db/schema.ts' {
  interface Tables {
    /** Solutions that have been used. A challenge that is only handed out is not stored. */
    botCheckSolutions: {
      nonce: string;
      expiresAt: Instant;
    };
  }
}

export const createSolutions: Migration = ({ key }) => [
  `create table bot_check_solutions (
    nonce ${key} not null primary key,
    expires_at bigint not null
  )`,
  'create index bot_check_solutions_by_expiry on bot_check_solutions (expires_at)',
];
