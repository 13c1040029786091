// Commands about accounts and their members.
import { proofOf, signUpWith } from './logins.ts';
import { noteOwnConfirmation } from './mail.ts';
import { isLive, rule } from './rules.ts';
import { EVERY_MAILBOX, pick } from './world.ts';

const placesOf = (world, user) => world.rows.memberships.filter(({ userId }) => userId === user.id);
const managedBy = (world, user) => placesOf(world, user).filter(({ role }) => role === 'manager');
const isActive = (world, { userId }) => world.rowOf({ id: userId }).enabled;

async function ownAccount(world, { browser, user }, n) {
  const place = pick(managedBy(world, user), n);
  return place?.accountId ?? (await browser.post('/accounts', { name: 'Acme' })).body.id;
}

/**
 * Checks rule 1: a user who leaves or is deleted must not void other people's invitations to an
 * email that the user never confirmed.
 */
async function sparingInvitations(world, user, goAway) {
  const { email, emailVerified } = world.rowOf(user);
  const spared = [];
  for (const sent of world.invitations) {
    const isOthers = !emailVerified && sent.mailbox === email && sent.sender !== user;
    if (isOthers && (await isLive(world, sent))) spared.push(sent);
  }
  await goAway();
  for (const sent of spared) rule(1, await isLive(world, sent), `${email} lost an invitation`);
}

async function leave(world, { browser, user }, { accountId, role }) {
  const members = `/accounts/${accountId}/members`;
  let { status } = await browser.delete(`${members}/${user.id}`);
  const heir = world
    .membersOf(accountId)
    .find((other) => other.userId !== user.id && isActive(world, other));
  if (status === 409 && role === 'manager' && heir) {
    await browser.patch(`${members}/${heir.userId}`, { role: 'manager' });
    ({ status } = await browser.delete(`${members}/${user.id}`));
  }
  const mustDelete = !heir && !user.addedTo.has(accountId);
  rule(5, status === 204 || mustDelete, `${user.username} cannot leave`);
  user.addedTo.delete(accountId);
}

export const forAnybody = {
  /** Accepts as the logged-in user or, if that fails, by signing up with the invitation. */
  async acceptInvitation(world, person, n) {
    const sent = world.invitations.findLast(({ mailbox }) => person.mailboxes.includes(mailbox));
    if (!sent) return;
    const { token, mailbox } = sent;
    const accepted = await person.browser.post('/invitations/accept', { token });
    const typed = n % 4 === 0 ? mailbox.normalize('NFKC') : mailbox;
    const user =
      accepted.status === 200
        ? person.user
        : await signUpWith(world, person, typed, { invitation: token });
    if (!user) return;
    rule(4, !sent.isVoid, 'their invitation admits somebody');
    user.confirmed.add(mailbox);
    noteOwnConfirmation(person, user, mailbox);
    world.invitations.splice(world.invitations.indexOf(sent), 1);
    world.seen.push('an invitation is accepted');
  },
};

export const forUsers = {
  async invite(world, person, n) {
    const [mailbox, role] = [pick(EVERY_MAILBOX, n), n % 5 < 2 ? 'manager' : 'member'];
    const path = `/accounts/${await ownAccount(world, person, n)}/invitations`;
    if ((await person.browser.post(path, { email: mailbox, role })).status !== 201) return;
    const token = await world.foyer.tokenSentTo(mailbox);
    world.invitations.push({ token, mailbox, sender: person.user });
  },

  /** Adds another user to a new account, which the caller may or may not be in. */
  async addById(world, { browser, user }, n) {
    const other = pick(
      world.users.filter((someone) => someone !== user),
      n,
    );
    if (!other) return;
    const users = (n % 2 ? [user, other] : [other]).map(({ id }) => ({ id }));
    const { status, body } = await browser.post('/accounts', { name: 'Side', users });
    if (status !== 201) return;
    const isManaged = managedBy(world, user).some(({ accountId }) =>
      world.membersOf(accountId).some(({ userId }) => userId === other.id),
    );
    rule(5, world.isOpen || isManaged, `${user.username} added somebody whom they do not manage`);
    rule(4, other.enabled, 'they were added to an account');
    other.addedTo.add(body.id);
    world.seen.push('a member is added');
  },

  async changeRole(world, { browser, user }, n) {
    const { accountId } = pick(managedBy(world, user), n) ?? {};
    if (!accountId) return;
    const { userId, role } = pick(world.membersOf(accountId), n);
    const other = role === 'manager' ? 'member' : 'manager';
    await browser.patch(`/accounts/${accountId}/members/${userId}`, { role: other });
  },

  async leave(world, person, n) {
    const place = pick(placesOf(world, person.user), n);
    if (place) await sparingInvitations(world, person.user, () => leave(world, person, place));
  },

  deleteUser: (world, { browser, user }) =>
    sparingInvitations(world, user, () =>
      browser.post(`/profile/${user.id}/delete`, proofOf(user)),
    ),
};
