import type { Migration } from './columns.ts';

export const secondStepPasskeys: Migration = () => [
  'alter table passkeys add column second_step_only boolean not null default false',
];
