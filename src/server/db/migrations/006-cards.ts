import type { Migration } from './columns.ts';

export const cards: Migration = ({ key }) => [
  `create table cards (
    user_id ${key} not null primary key references users (id) on delete cascade,
    customer_id ${key} not null unique,
    payment_method_id text not null,
    brand text not null,
    last_four text not null,
    created_at bigint not null
  )`,

  `create table loose_customers (
    id ${key} not null primary key,
    sign_up ${key} unique,
    customer_id text,
    setup_intent_id text,
    discard_at bigint not null
  )`,
];
