// Commands that change an email, or use what arrives in a mailbox.
import { DAY } from '../../../src/server/shared/time.ts';
import { twice } from '../server/client.ts';
import {
  forUsers as credentials,
  logInAs,
  newPassword,
  proofOf,
  signUpWith,
  typeEmail,
} from './logins.ts';
import { hasRequiredFactor } from './required-factor.ts';
import { rule } from './rules.ts';
import { pick } from './world.ts';

const ROUTES = {
  'verify-email': '/email/verify',
  'reset-password': '/password/reset/confirm',
  'undo-email-change': '/email/undo',
  'not-me': '/email/disown',
};

/**
 * Checks rule 3 after the owner of `mailbox` has recovered the user: no session is left, and no
 * login method that they cannot know about.
 */
export async function checkTakenBack(world, user, mailbox) {
  await world.observe();
  rule(3, !world.people.some((person) => person.user === user), 'a session is left');
  for (const way of [...user.ways]) {
    const { body } = await way.logIn(world.foyer.visitor());
    way.isDemoted = body.type === 'passkey_needs_password';
    if (way.isDemoted) {
      // It logs nobody in, and the mail about the reset has named it.
      way.knownTo.add(mailbox);
      world.seen.push('a passkey is left as the second step');
    }
    const isGone = body.newcomer || body.type === 'bad_passkey';
    rule(3, isGone || way.knownTo.has(mailbox), `${way.name} is left, unknown to ${mailbox}`);
    if (isGone) user.ways.splice(user.ways.indexOf(way), 1);
    if (isGone) world.seen.push('a way in is voided');
  }
  user.owner = world.readerOf(mailbox);
}

async function checkUndone(world, { user, mailbox, step, app }) {
  if (user.password && (user.passwordStep > step || !user.enabled)) {
    const { body } = await world.foyer.visitor().logIn(user.username, user.password);
    rule(3, body.type === 'bad_credentials', 'a password from after the change works');
    user.password = undefined;
    world.seen.push('a password is voided');
  }
  if (user.app !== app) world.seen.push('a second factor is put back');
  if (user.app && user.app !== app) user.voidedCodes.push(user.app.recoveryCodes[0]);
  user.app = app;
  await checkTakenBack(world, user, mailbox);
}

/** Opens the link, by default in the browser of the mailbox's owner. Returns whether it worked. */
async function open(world, link, browser = world.readerOf(link.mailbox).browser) {
  const { page, token, mailbox, user } = link;
  const before = world.rowOf(user);
  const password = newPassword(world);
  const reply = await browser.post(ROUTES[page], { token, plainPassword: twice(password) });
  world.links.splice(world.links.indexOf(link), 1);
  if (reply.status >= 300) return false;

  world.seen.push(page);
  if (page === 'not-me') return true;
  const isRenounced =
    before.email === mailbox &&
    !before.emailVerified &&
    before.pendingEmail !== null &&
    world.foyer.clock.now() < user.correctedAt + DAY - 1000;
  rule(1, !isRenounced || page === 'undo-email-change', `${mailbox} acts after its correction`);
  rule(4, user.enabled || page === 'undo-email-change', `their ${page} link works`);
  user.confirmed.add(mailbox);
  if (page === 'verify-email' && browser === world.readerOf(mailbox).browser) {
    noteOwnConfirmation(world.readerOf(mailbox), user, mailbox);
  }
  if (page === 'undo-email-change') await checkUndone(world, link);
  if (page === 'reset-password') {
    Object.assign(user, { password, passwordStep: world.step });
    const hadFactor = hasRequiredFactor(world, user);
    await checkTakenBack(world, user, mailbox);
    rule(3, !hadFactor || hasRequiredFactor(world, user), 'a reset removed the second factor');
  }
  return true;
}

/** A person who confirms while logged in as the user can see all of the user's login methods. */
export function noteOwnConfirmation(person, user, mailbox) {
  if (person.user === user) for (const { knownTo } of user.ways) knownTo.add(mailbox);
}

async function openNewest(world, mailbox, page, browser) {
  await world.observe();
  const link = world.links.findLast((sent) => sent.mailbox === mailbox && sent.page === page);
  return link && world.rowOf(link.user) && open(world, link, browser);
}

const askForReset = (person, mailbox) =>
  person.browser.post('/password/reset/request', { username: mailbox });

const heldMailbox = (world, person, n) =>
  pick(
    person.mailboxes.filter((own) => world.rows.users.some(({ email }) => email === own)),
    n,
  );

async function askToChange(world, { browser, user }, email) {
  const { status } = await browser.patch(`/profile/${user.id}`, { email, ...proofOf(user) });
  const isChange = status === 204 && email !== world.rowOf(user).email;
  if (isChange) user.correctedAt = world.foyer.clock.now();
  return isChange;
}

export const forAnybody = {
  /** Opens any link that the person has received, however old, and whoever caused it. */
  async openLink(world, person, n) {
    const links = world.links.filter(
      ({ mailbox, user }) => person.mailboxes.includes(mailbox) && world.rowOf(user),
    );
    if (links.length > 0) await open(world, pick(links.reverse(), n));
  },

  /** Confirms the person's emails, in their own browser or in one that is not logged in. */
  async confirm(world, person, n) {
    const browser = n % 2 ? world.foyer.visitor() : person.browser;
    for (const mailbox of person.mailboxes)
      await openNewest(world, mailbox, 'verify-email', browser);
  },

  async reset(world, person, n) {
    const mailbox = heldMailbox(world, person, n);
    if (!mailbox) return;
    await askForReset(person, mailbox);
    if (!(await openNewest(world, mailbox, 'reset-password'))) return;
    const user = world.users.find((other) => world.rowOf(other).email === mailbox);
    await logInAs(world, person, user, 0);
  },

  async undo(world, _, n) {
    const link = pick(
      world.links.filter(({ page, user }) => page === 'undo-email-change' && world.rowOf(user)),
      n,
    );
    if (link) await open(world, link);
  },

  /** Reclaims an email of the person's that a user has registered but never confirmed. */
  async claimEmail(world, person, n) {
    const isSquatted = (row) => person.mailboxes.includes(row.email) && !row.emailVerified;
    const { email } = pick(world.rows.users.filter(isSquatted), n) ?? {};
    if (!email) return;
    await askForReset(person, email);
    rule(1, await openNewest(world, email, 'not-me'), `${email} cannot be taken back`);
    // A confirmed look-alike keeps an email taken, also while it is reserved for an undo.
    const undoLinks = (await world.foyer.rows('links')).filter(
      ({ purpose }) => purpose === 'undo_email_change',
    );
    const isReserved = [...undoLinks, ...world.rows.users.filter((row) => row.emailVerified)].some(
      (row) => row.email.normalize('NFKC') === email.normalize('NFKC'),
    );
    rule(1, (await signUpWith(world, person, email)) || isReserved, `${email} stays taken`);
  },

  async correctEmailAtLogin(world, person, n) {
    const user = world.users.findLast(({ owner, password }) => owner === person && password);
    if (world.mode !== 'required' || !user || world.rowOf(user).emailVerified) return;
    const { challenge } = (await person.browser.logIn(user.username, user.password)).body;
    await person.browser.post('/email/correct', { challenge, email: typeEmail(person, n) });
  },
};

export const forUsers = {
  askToChangeEmail: (world, person, n) => askToChange(world, person, typeEmail(person, n)),

  async moveToOwnEmail(world, person, n) {
    const email = pick(person.mailboxes, n);
    if (await askToChange(world, person, email)) await openNewest(world, email, 'verify-email');
  },

  /** Changes the email and then some credentials, as an intruder or a careful owner would. */
  async moveAndSecure(world, person, n) {
    await forUsers.moveToOwnEmail(world, person, 1);
    await world.observe();
    world.step += 1;
    for (const [index, change] of Object.values(credentials).entries()) {
      if ((n >> index) % 2 === 1) await change(world, person);
    }
  },
};
