import assert from 'node:assert/strict';
import { buildApp } from '../../../src/server/app.ts';
import { openDatabase } from '../../../src/server/db/connection.ts';
// `buildApp` would import this by itself, but compiling it would then count as a test's time.
import '../../../src/server/features.ts';
import { loadConfig } from '../../../src/server/shared/config/config.ts';
import { createLog } from '../../../src/server/shared/log.ts';
import { createMailer } from '../../../src/server/shared/mail/mailer.ts';
import { onCleanUp } from './cleanup.ts';
import { createClient, signUpForm } from './client.ts';
import { browserOptions, settingsOfRun } from './level2.ts';
import { freshStorage } from './storage.ts';

/**
 * The real app on a fresh database, with a clock that the test moves. Mail goes through the real
 * queue into a list; with `realMailer` it goes on to SMTP or the outbox.
 */
export async function startFoyer(settings = {}, { realMailer = false } = {}) {
  let env = { ...(await freshStorage()), ...settings };
  let offset = 0;
  const sent = [];

  async function start() {
    env = await settingsOfRun(env);
    const config = loadConfig(env);
    const db = await openDatabase(config);
    onCleanUp(() => db.destroy());
    const log = await createLog(config, { write: (line) => foyer.logs.push(JSON.parse(line)) });
    const real = createMailer(config, (line) => foyer.printed.push(line));
    const mailer = {
      async send(id, message) {
        if (realMailer) await real.send(id, message);
        sent.push({ id, ...message });
      },
    };
    const app = await buildApp({ config, db, clock: foyer.clock, mailer, log });
    onCleanUp(() => app.close());
    await app.ready();
    Object.assign(foyer, { app, db, config, env, context: app.context });
  }

  const foyer = {
    logs: [],
    printed: [],
    clock: { now: () => Date.now() + offset, advance: (ms) => void (offset += ms) },
    visitor: (options) =>
      createClient(() => foyer.app, {
        ...browserOptions(settings, foyer.config.publicUrl),
        ...options,
      }),

    /** Registers `<username>@example.test`, and gives their signed-in browser. */
    async signUp(username, changes) {
      const client = foyer.visitor();
      const { status, body } = await client.post('/register', signUpForm(username, changes));
      assert.equal(status, 201, JSON.stringify(body));
      return client;
    },

    /** The same user, in another browser. */
    async logIn(username, options) {
      const client = foyer.visitor(options);
      assert.equal((await client.logIn(username)).status, 200);
      return client;
    },

    /** Runs the mail queue, and returns every mail that was sent to the email, oldest first. */
    async mailsTo(address) {
      await foyer.context.courier.run();
      return sent.filter(({ to }) => to === address).sort((a, b) => (a.id < b.id ? -1 : 1));
    },

    /** The token of the newest link that was mailed to the email. */
    async tokenSentTo(address) {
      const mail = (await foyer.mailsTo(address)).findLast(({ link }) => link?.includes('#token='));
      assert.ok(mail, `No link was sent to ${address}`);
      return mail.link.split('#token=')[1];
    },

    rows: (table) => foyer.db.selectFrom(table).selectAll().execute(),

    async restart(changes = {}) {
      await foyer.app.close();
      env = { ...env, ...changes };
      await start();
    },
  };
  await start();
  return foyer;
}
