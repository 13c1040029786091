import { type Dialect, PostgresDialect } from 'kysely';
import pg from 'pg';

export function postgresDialect(connectionString: string): Dialect {
  // Times, sizes and counts are bigints, all far below 2^53.
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString,
    types,
    connectionTimeoutMillis: 5000,
    keepAlive: true,
    // By default, TCP keep-alive takes two hours to notice that the database's machine is gone.
    keepAliveInitialDelayMillis: 10_000,
  });

  // Without an `error` listener, a lost connection would crash the process. The error can be
  // ignored here, because the query on that connection fails too.
  const ignore = (): void => undefined;
  pool.on('error', ignore);
  pool.on('connect', (client) => client.on('error', ignore));
  return new PostgresDialect({ pool });
}
