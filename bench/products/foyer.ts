import { resolve } from 'node:path';
import { hashPassword } from '../../src/server/features/auth/hashing.ts';
import { cookiesOf, encodeRequest } from '../load/connection.ts';
import { type Call, sendAll, type Traffic, trafficOf } from '../load/load.ts';
import type { Storage } from '../workspace.ts';
import { runToEnd, startServer } from './process.ts';
import { PASSWORD, type Person, type Product } from './product.ts';
import { writeUserTable } from './user-table.ts';

export interface Foyer extends Product {
  /**
   * Makes one GET for each session. `ask` returns its path and a text that the reply must contain.
   */
  signedIn: (ask: (who: Person) => [string, Call['expected']]) => Traffic;
}

export const passwordHash = await hashPassword(PASSWORD);

const CLI = resolve('dist/server/cli.js');

const settingsOf = ({ folder, databaseUrl }: Storage) => ({
  DATA_DIR: folder,
  DATABASE_URL: databaseUrl,
  APP_SECRET: 'the secret of a database that is thrown away',
  RATE_LIMITS: 'off',
});

/** Runs `foyer users import`, and returns its peak resident memory in MB. */
export const importUsers = (storage: Storage, file: string): Promise<number> =>
  runToEnd([CLI, 'users', 'import', file], settingsOf(storage));

export async function addUsers(storage: Storage, count: number): Promise<void> {
  await importUsers(storage, await writeUserTable('csv', count, passwordHash));
}

/** Starts the build in `dist/` and logs each of `people` in. They must already be imported. */
export async function startFoyer(storage: Storage, people: Person[]): Promise<Foyer> {
  const server = await startServer([CLI, 'serve'], settingsOf(storage));
  const { origin } = server;
  const login = ({ email }: Person, headers = {}): Call => ({
    request: encodeRequest(`${origin}/api/login`, headers, { username: email, password: PASSWORD }),
    expected: '"token":"ey',
  });
  const replies = await sendAll(
    origin,
    people.map((who) => login(who)),
  );
  const cookies = replies.map(cookiesOf);
  // Timed logins send only the device cookie. Sending the session cookie would end that session,
  // and the timed reads still need it.
  const deviceCookies = cookies.map((all) => /foyer_device=[^;]+/.exec(all)![0]);

  const signedIn: Foyer['signedIn'] = (ask) => {
    const calls = people.map((who, index) => {
      const [path, expected] = ask(who);
      const authorization = `Bearer ${JSON.parse(replies[index]!.body).token}`;
      const headers = { authorization, cookie: cookies[index]! };
      return { request: encodeRequest(`${origin}/api${path}`, headers), expected };
    });
    return trafficOf(origin, calls);
  };
  return {
    ...server,
    signedIn,
    reads: signedIn(({ id, email }) => [`/profile/${id}`, `"email":"${email}"`]),
    logins: trafficOf(
      origin,
      people.map((who, index) => login(who, { cookie: deviceCookies[index] })),
    ),
  };
}
