import type { Kysely, Selectable, SelectQueryBuilder } from 'kysely';
import type { AccountTables } from './tables/accounts.ts';
import type { CardsTable, LooseCustomersTable } from './tables/cards.ts';
import type { IdentitiesTable, ProviderTripsTable } from './tables/identities.ts';
import type { LoginMethodTables } from './tables/login-methods.ts';
import type { PostsTable } from './tables/posts.ts';
import type { CountersTable, SessionsTable, SigningKeysTable, UsersTable } from './tables/users.ts';
import type { EventsTable, LinksTable, MailsTable } from './tables/mail-and-activity.ts';

/** Names are camelCase here and snake_case in the database. */
export interface Tables extends AccountTables, LoginMethodTables {
  migrations: { name: string };
  users: UsersTable;
  sessions: SessionsTable;
  signingKeys: SigningKeysTable;
  counters: CountersTable;
  links: LinksTable;
  mails: MailsTable;
  events: EventsTable;
  posts: PostsTable;
  cards: CardsTable;
  looseCustomers: LooseCustomersTable;
  identities: IdentitiesTable;
  providerTrips: ProviderTripsTable;
}

export type Db = Kysely<Tables>;
export type Row<Table extends keyof Tables> = Selectable<Tables[Table]>;
export type Select<Table extends keyof Tables> = SelectQueryBuilder<Tables, Table, Row<Table>>;
export type User = Row<'users'>;
