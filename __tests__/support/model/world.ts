// What the model-based test knows: only what people did, and what replies and mails told them.
import { hashSecret } from '../../../src/server/shared/secrets.ts';
import { startFoyer } from '../server/foyer.ts';
import { logInWith } from '../server/passkey.ts';

/** Bob's second mailbox looks like Ada's first, and has the same look-up key. */
const MAILBOXES = {
  ada: ['ada@example.test', 'countess@example.test'],
  bob: ['bob@example.test', 'ａda@example.test'],
  cy: ['cy@example.test', 'cyrus@example.test'],
};

export const EVERY_MAILBOX = Object.values(MAILBOXES).flat();

export const pick = (list, n) => list[n % list.length];

/** Ids sort by age. */
const orderOf = ({ id, accountId, userId }) => id ?? accountId + userId;
const byAge = (one, other) => (orderOf(one) < orderOf(other) ? -1 : 1);

export async function startWorld(provider, settings) {
  const foyer = await startFoyer({ ...provider.settings(), RATE_LIMITS: 'off', ...settings });
  const people = Object.entries(MAILBOXES).map(([name, mailboxes]) => ({
    name,
    mailboxes,
    browser: foyer.visitor(),
    /** The user that this person's browser is logged in as. */
    user: undefined,
  }));
  const seenMails = new Set();
  let names = 0;

  const world = {
    foyer,
    provider,
    people,
    mode: settings.EMAIL_VERIFICATION,
    isOpen: settings.ACCOUNT_MEMBERS === 'open',
    requiresFactor: settings.REQUIRE_SECOND_FACTOR === 'all',
    users: [],
    /** Links that were mailed and not yet used, oldest first. */
    links: [],
    invitations: [],
    /** Login codes that were mailed and left for later. */
    codes: [],
    /** The number of commands so far, which serves as the model's clock. */
    step: 0,
    /** The mails and the tables as of the last `observe`. */
    newMails: [],
    rows: { users: [], memberships: [] },
    /**
     * The names of the events that have happened, so the test can check that it reached each rule.
     */
    seen: [],

    newName: (prefix) => `${prefix}-${(names += 1)}-x`,
    rowOf: (user) => world.rows.users.find(({ id }) => id === user.id),
    readerOf: (mailbox) => people.find(({ mailboxes }) => mailboxes.includes(mailbox)),
    membersOf: (accountId) => world.rows.memberships.filter((row) => row.accountId === accountId),

    /** Reads the new mails and the tables, and notes who has been logged out. */
    async observe() {
      const [users, memberships] = await Promise.all(['users', 'memberships'].map(foyer.rows));
      // Commands pick from these by position, so a seed needs the same order on both databases.
      world.rows = { users: users.sort(byAge), memberships: memberships.sort(byAge) };
      world.users = world.users.filter(world.rowOf);
      const mails = (await Promise.all(EVERY_MAILBOX.map(foyer.mailsTo))).flat();
      const fresh = mails.filter(({ id }) => !seenMails.has(id));
      for (const mail of fresh) seenMails.add(mail.id);
      world.newMails.push(...fresh);
      for (const mail of fresh) await noteLinks(mail);
      for (const person of people) {
        const isIn = person.user && (await person.browser.refresh()).status === 200;
        if (!isIn) person.user = undefined;
      }
    },
  };

  /**
   * Records each link in a mail, with its user's state at that time. The `links` table is read only
   * to find the user.
   */
  async function noteLinks({ to: mailbox, text }) {
    const stored = await foyer.rows('links');
    for (const [, page, token] of text.matchAll(/\/([\w-]+)#token=([\w-]+)/g)) {
      const row = stored.find(({ secretHash }) => secretHash === hashSecret(token));
      const user = row && world.users.find(({ id }) => id === row.userId);
      if (!user) continue;
      world.links.push({ page, token, mailbox, user, step: world.step, app: user.app });
    }
  }

  return world;
}

/** A user as the model sees them. `confirmed` holds the mailboxes whose link was used for them. */
export function addUser(world, person, reply, { username, password }) {
  const user = {
    id: reply.headers.location.split('/').pop(),
    username,
    owner: person,
    password,
    passwordStep: world.step,
    ways: [],
    app: undefined,
    voidedCodes: [],
    provesWithCode: world.foyer.config.strictProof,
    enabled: true,
    confirmed: new Set(),
    /** The accounts that somebody else put them in. */
    addedTo: new Set(),
    /** When they last asked to change an email. */
    correctedAt: undefined,
  };
  world.users.push(user);
  if (reply.body.token) person.user = user;
  return user;
}

/** Records a login method. `knownTo` holds the mailboxes whose owners can know about it. */
export function addWay(world, person, user, way) {
  const knownTo = new Set([...person.mailboxes, ...world.newMails.map(({ to }) => to)]);
  user.ways.push({ ...way, knownTo });
}

export const passkeyWay = (name, passkey) => ({
  name,
  passkey,
  logIn: (browser) => logInWith(browser, passkey, { verified: false }),
});
