import type { Migration } from './columns.ts';

export const featureMigrations: Migration = ({ key }) => [
  `create table feature_migrations (
    feature ${key} not null,
    name ${key} not null,
    version text not null,
    postgres_sql text not null,
    primary key (feature, name)
  )`,
];
