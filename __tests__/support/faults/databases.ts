import { startPostgres } from '../postgres.ts';
import { signUpForm } from '../server/client.ts';
import { freshStorage } from '../server/storage.ts';

export const DATABASES = ['SQLite', 'PostgreSQL'];

/**
 * Call it at the top of a test file. Returns a function that creates empty storage on either
 * database, and returns its settings.
 */
export function useDatabases() {
  let postgres;
  beforeAll(async () => {
    const url = process.env.TEST_DATABASE_URL;
    postgres = url ? { url } : await startPostgres();
  }, 120_000);
  afterAll(() => postgres?.remove?.());

  return async (database) => ({
    // Instances accept each other's tokens only if they have the same PUBLIC_URL.
    PUBLIC_URL: 'http://localhost:3000',
    DATABASE_URL: '',
    APP_SECRET: '',
    ...(await freshStorage(database === 'SQLite' ? '' : postgres.url)),
  });
}

/** Registers `<username>@example.test` on a running server, and gives their signed-in browser. */
export async function signUp(server, username) {
  const browser = server.visitor();
  expect((await browser.post('/register', signUpForm(username))).status).toBe(201);
  return browser;
}
