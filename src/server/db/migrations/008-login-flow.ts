import type { Migration } from './columns.ts';

const WEEK = 7 * 24 * 60 * 60 * 1000;

const lastEvent = (types: string): string =>
  `coalesce(max(case when type in (${types}) then created_at end), 0)`;

export const loginFlow: Migration = ({ key }) => [
  `alter table sessions add column methods text not null default ''`,
  'alter table sessions add column proven_at bigint',
  'update sessions set proven_at = created_at',

  // A login can now wait for other steps than the app's code, so it refers to its user.
  'alter table pending_logins rename to pending_second_steps',
  'drop index pending_logins_by_user',
  `create table pending_logins (
    challenge_hash ${key} not null primary key,
    user_id ${key} not null references users (id) on delete cascade,
    method text not null,
    methods text not null default '',
    proven_at bigint,
    expires_at bigint not null
  )`,
  `insert into pending_logins (challenge_hash, user_id, method, methods, expires_at)
    select challenge_hash, user_id, method,
      case when method in ('password', 'passkey') then method else 'provider' end, expires_at
    from pending_second_steps`,
  'drop table pending_second_steps',
  'create index pending_logins_by_user on pending_logins (user_id)',

  'alter table counters add column pending integer not null default 0',
  'alter table counters add column pending_until bigint not null default 0',

  `alter table memberships add column added_by ${key}`,

  'alter table links add column mailbox_told_since bigint not null default 0',

  `create table recovery_states (
    user_id ${key} not null primary key references users (id) on delete cascade,
    mailbox_told_since bigint not null default 0,
    password_set_at bigint not null default 0,
    email_disputable boolean not null default false
  )`,
  // The activity list is the only record so far of when an email or a password was set.
  `insert into recovery_states (user_id, mailbox_told_since, password_set_at)
    select user_id, ${lastEvent("'email_changed'")},
      ${lastEvent("'password_changed', 'password_reset', 'password_set'")}
    from events
    where user_id is not null and type in
      ('email_verified', 'email_changed', 'password_changed', 'password_reset', 'password_set')
    group by user_id`,
  // No mail named the provider of a sign-up whose email had yet to be confirmed. Its identity was
  // stored within a second of the user. First come those who have confirmed since: they have both events.
  `update recovery_states set mailbox_told_since = 1000 + (
      select min(created_at) from events
      where events.user_id = recovery_states.user_id and type = 'registered')
    where mailbox_told_since = 0 and 2 = (
      select count(distinct type) from events
      where events.user_id = recovery_states.user_id and type in ('registered', 'email_verified'))`,
  `insert into recovery_states (user_id, mailbox_told_since)
    select id, created_at + 1000 from users
    where not email_verified and id in (select user_id from identities)
    on conflict (user_id) do update set mailbox_told_since = excluded.mailbox_told_since
    where recovery_states.mailbox_told_since = 0`,
  // An undo and a reset each mailed the list of ways in.
  `update recovery_states set mailbox_told_since = 0 where mailbox_told_since < (
    select max(created_at) from events
    where events.user_id = recovery_states.user_id
      and type in ('email_change_undone', 'password_reset'))`,

  `create table former_authenticators (
    id ${key} not null primary key,
    user_id ${key} not null references users (id) on delete cascade,
    sealed_secret text not null,
    last_step bigint not null,
    code_hashes text not null,
    created_at bigint not null,
    replaced_at bigint not null,
    expires_at bigint not null
  )`,
  'create index former_authenticators_by_user on former_authenticators (user_id, replaced_at)',
  'create index former_authenticators_by_expiry on former_authenticators (expires_at)',
  // Recovery codes that were replaced are lost, but an undo must still void their replacements.
  `insert into former_authenticators
    select events.id, events.user_id, sealed_secret, last_step, '', authenticators.created_at,
      events.created_at, events.created_at + ${WEEK}
    from events join authenticators on authenticators.user_id = events.user_id
    where type = 'recovery_codes_replaced' and events.created_at > authenticators.created_at`,
];
