import type { Migration } from '../../db/migrations/columns.ts';
import type { Instant } from '../../shared/time.ts';

declare module '../../db/schema.ts' {
  interface Tables {
    loginCodes: {
      challengeHash: string;
      userId: string;
      /** The mailbox that the code was sent to. */
      email: string;
      codeDigest: string;
      triesLeft: number;
      expiresAt: Instant;
    };
  }
}

export const createLoginCodes: Migration = ({ key }) => [
  `create table login_codes (
    challenge_hash ${key} not null primary key,
    user_id ${key} not null references users (id) on delete cascade,
    email text not null,
    code_digest text not null,
    tries_left integer not null,
    expires_at bigint not null
  )`,
  'create index login_codes_by_user on login_codes (user_id)',
  'create index login_codes_by_expiry on login_codes (expires_at)',
];
