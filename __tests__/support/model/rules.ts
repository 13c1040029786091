// Checks the five rules of docs/security.md after every step, as far as the current state shows
// them. Anything that takes an attempt to detect, such as a removed passkey, is checked by the
// command that should have caused it.

/** `MODEL_RULES=3` checks only that rule, to show that each can fail without the others. */
const CHECKED = process.env.MODEL_RULES ?? '12345';

export function rule(number, holds, otherwise) {
  if (!holds && CHECKED.includes(number)) throw new Error(`Rule ${number}: ${otherwise}`);
}

export const isLive = async ({ foyer }, { token }) =>
  (await foyer.visitor().post('/invitations/preview', { token })).status === 200;

function checkEmails(world) {
  for (const { page, mailbox, user } of world.links) {
    const isEarned = page !== 'undo-email-change' || user.confirmed.has(mailbox);
    rule(1, isEarned, `${mailbox} was never confirmed, and got an undo link`);
  }
  for (const user of world.users) {
    const { email, emailVerified } = world.rowOf(user);
    rule(2, !emailVerified || user.confirmed.has(email), `${email} is verified, and got no link`);
  }
}

async function checkSecondFactors({ foyer, users, requiresFactor }) {
  for (const { methods } of requiresFactor ? await foyer.rows('sessions') : []) {
    rule(3, methods.includes(' '), `${methods} alone started a session`);
  }
  const apps = await foyer.rows('authenticators');
  for (const { id, username, app } of users) {
    const isOn = apps.some(({ userId }) => userId === id);
    rule(3, isOn === Boolean(app), `the second step of ${username} is ${isOn ? 'on' : 'off'}`);
  }
}

async function checkDeactivated(world) {
  for (const { user } of world.people) rule(4, !user || user.enabled, 'they are logged in');
  for (const sent of world.invitations.filter(({ isVoid }) => isVoid)) {
    rule(4, !(await isLive(world, sent)), 'their invitation is live');
    world.seen.push('an invitation is voided');
  }
  const active = world.rows.memberships.filter(({ userId }) => world.rowOf({ id: userId }).enabled);
  for (const { accountId } of active) {
    const isManaged = active.some((row) => row.accountId === accountId && row.role === 'manager');
    rule(4, isManaged, 'an account with active members has no active manager');
  }
}

function checkNewMembers(world, before, actor) {
  for (const { accountId, userId } of world.rows.memberships) {
    const isNew = !before.some((row) => row.accountId === accountId && row.userId === userId);
    if (!isNew || userId === actor.user?.id) continue;
    const { email } = world.rowOf({ id: userId });
    const isTold = world.newMails.some(({ to, text }) => to === email && text.includes(accountId));
    rule(5, isTold || email === '', `${email} became a member, and was not told`);
  }
}

/** Runs one command as `actor`, and then checks everything. */
export async function runStep(world, actor, command) {
  const before = world.rows.memberships;
  world.step += 1;
  world.newMails = [];
  await command();
  await world.observe();
  checkEmails(world);
  await checkSecondFactors(world);
  await checkDeactivated(world);
  checkNewMembers(world, before, actor);
}
