import { join } from 'node:path';

export const PEER_SECRET = 'the peer signs its bench cookies with this text';

/** Opens the database with Foyer's driver and Foyer's settings. The other driver is not loaded. */
async function openDatabase({ folder, databaseUrl }) {
  if (databaseUrl) return new (await import('pg')).Pool({ connectionString: databaseUrl });
  const { default: Database } = await import('better-sqlite3');
  const database = new Database(join(folder, 'peer.db'));
  database.pragma('journal_mode = wal');
  database.pragma('synchronous = full');
  return database;
}

/** Turns on every speed-up that Better Auth documents, except a second data store. */
export async function peerOptions(storage, baseURL) {
  return {
    baseURL,
    secret: PEER_SECRET,
    database: await openDatabase(storage),
    emailAndPassword: { enabled: true },
    // The cookie cache lasts longer than the run, so no timed read goes to the database.
    session: { cookieCache: { enabled: true, strategy: 'compact', maxAge: 3600 } },
    advanced: { database: { joins: true } },
    rateLimit: { enabled: false },
    telemetry: { enabled: false },
  };
}
