// Commands that sign up without a password, and log in with mailed codes.
import { DAY, MINUTE } from '../../../src/server/shared/time.ts';
import { signUpForm } from '../server/client.ts';
import { codeIn, otherThan } from '../server/email-login.ts';
import { typeEmail } from './logins.ts';
import { checkTakenBack, noteOwnConfirmation } from './mail.ts';
import { rule } from './rules.ts';
import { addUser, pick } from './world.ts';

/** Asks for a code in the name of `user`, and notes it if one arrives in any mailbox. */
async function ask(world, browser, user) {
  const { challenge } = (await browser.post('/login/email', { username: user.username })).body;
  const known = world.newMails.length;
  await world.observe();
  const mail = world.newMails.slice(known).find(({ text }) => codeIn(text));
  if (!mail) return undefined;
  rule(4, user.enabled, 'they are mailed a code');
  const sentAt = world.foyer.clock.now();
  return { user, challenge, code: codeIn(mail.text), mailbox: mail.to, sentAt };
}

/** Checks that a stranger's sign-up has left nothing behind, once the email's owner has got in. */
async function checkClaimed(world, { user, mailbox }) {
  if (user.password) {
    const { body } = await world.foyer.visitor().logIn(user.username, user.password);
    rule(1, body.type === 'bad_credentials', `a password from before ${mailbox} came works`);
  }
  user.password = undefined;
  await checkTakenBack(world, user, mailbox);
  world.seen.push('a code claims an email');
}

/** Types a code in, and returns the reply if the code was accepted. */
async function enter(world, sent, browser) {
  const { user, challenge, code, mailbox, sentAt } = sent;
  const [before, now] = [world.rowOf(user), world.foyer.clock.now()];
  const send = (typed) => browser.post('/login/email/confirm', { challenge, code: typed });
  rule(2, (await send(otherThan(code))).body.type === 'wrong_code', 'a wrong code works');
  const reply = await send(code);
  if (reply.body.type === 'wrong_code') return undefined;

  const isRenounced =
    !before.emailVerified && before.pendingEmail !== null && now < user.correctedAt + DAY - 1000;
  rule(1, !isRenounced, `${mailbox} logs in after its correction`);
  rule(2, before.email === mailbox, `a code for ${mailbox} works for ${before.email}`);
  rule(2, now < sentAt + 10 * MINUTE, 'an expired code works');
  rule(2, (await send(code)).body.type === 'wrong_code', 'a code works twice');
  rule(3, !user.app || !reply.body.token, 'a code skips the second step');
  rule(3, user.app || reply.body.token || reply.body.challenge, `a code got ${reply.body.type}`);
  rule(4, user.enabled, 'their code works');
  user.confirmed.add(mailbox);
  world.seen.push(user.app ? 'a code meets a second step' : 'a code logs in');
  return reply;
}

/** The mailbox's owner uses the code in a browser that has never logged in. */
async function useElsewhere(world, sent) {
  const { emailVerified } = world.rowOf(sent.user);
  const reply = await enter(world, sent, world.foyer.visitor());
  if (reply && !emailVerified && !sent.user.app) await checkClaimed(world, sent);
}

const userAt = (world, person, n) =>
  pick(
    world.users.filter((user) => person.mailboxes.includes(world.rowOf(user).email)),
    n,
  );

export const forAnybody = {
  async signUpWithoutPassword(world, person, n) {
    const username = world.newName(person.name);
    const form = signUpForm(username, { email: typeEmail(person, n), plainPassword: undefined });
    const reply = await person.browser.post('/register', form);
    if (reply.status === 201) addUser(world, person, reply, { username });
  },

  /** Logs in as whichever user has one of the person's emails. */
  async logInByCode(world, person, n) {
    const user = userAt(world, person, n);
    const sent = user && (await ask(world, world.foyer.visitor(), user));
    if (sent) await useElsewhere(world, sent);
  },

  /** Asks for anybody's code, which is left for later. That alone must change nothing. */
  async askForCode(world, person, n) {
    const [user, before] = [pick(world.users, n), JSON.stringify(world.rows.users)];
    const sent = user && (await ask(world, person.browser, user));
    rule(1, JSON.stringify(world.rows.users) === before, 'a request for a code changed a user');
    if (sent) world.codes.push(sent);
  },

  /** Uses the codes that were left, whatever has happened to their users since. */
  async useOldCodes(world) {
    for (const sent of world.codes.splice(0)) {
      await world.observe();
      if (world.rowOf(sent.user)) await useElsewhere(world, sent);
    }
  },
};

export const forUsers = {
  /** A user without a password gives proof, in the browser that is logged in. */
  async confirmByCode(world, person) {
    const { browser, user } = person;
    const before = world.rowOf(user);
    if (before.passwordHash !== null || user.app) return;
    const sent = person.mailboxes.includes(before.email) && (await ask(world, browser, user));
    if (!sent || !(await enter(world, sent, browser))) return;
    if (!before.emailVerified) noteOwnConfirmation(person, user, sent.mailbox);
  },
};
