// Commands that run another command while ALLOWED_EMAIL_DOMAINS excludes every mailbox.
import assert from 'node:assert/strict';
import * as accounts from './accounts.ts';
import * as codes from './codes.ts';
import * as github from './github.ts';
import * as logins from './logins.ts';
import * as mail from './mail.ts';
import { rule } from './rules.ts';
import { pick } from './world.ts';

/** Allows every mailbox of the model. */
export const ALLOWED = { ALLOWED_EMAIL_DOMAINS: 'example.test' };

/** Each email that is stored, once as entered and once more if it is confirmed. */
async function listEmails({ foyer }) {
  const [users, invitations] = await Promise.all(['users', 'invitations'].map(foyer.rows));
  return [
    ...users.flatMap(({ id, email, emailVerified, pendingEmail }) => [
      ...[email, pendingEmail].filter(Boolean).map((entered) => `${id} has ${entered}`),
      ...(emailVerified ? [`${id} has confirmed ${email}`] : []),
    ]),
    ...invitations.map(({ accountId, email }) => `${accountId} invites ${email}`),
  ];
}

const whileExcluded =
  (...acts) =>
  async (world, person, n) => {
    const before = await listEmails(world);
    await world.foyer.restart({ ALLOWED_EMAIL_DOMAINS: 'corp.test' });
    await pick(acts, n)(world, person, n);
    await world.foyer.restart(ALLOWED);
    const added = (await listEmails(world)).filter((email) => !before.includes(email));
    assert.deepEqual(added, [], 'An email outside the list was taken');
    world.seen.push('an email is excluded');
  };

export async function checkSessions({ foyer, rowOf }) {
  for (const { userId } of await foyer.rows('sessions')) {
    rule(2, rowOf({ id: userId }).emailVerified, 'a typed email passed for an allowed one');
  }
}

export const forAnybody = {
  signUpWhileExcluded: whileExcluded(
    logins.forAnybody.signUp,
    logins.forAnybody.signUpThroughProvider,
    github.forAnybody.signUpWithGitHub,
    codes.forAnybody.signUpWithoutPassword,
    accounts.forAnybody.acceptInvitation,
  ),
  useMailWhileExcluded: whileExcluded(
    mail.forAnybody.confirm,
    mail.forAnybody.reset,
    mail.forAnybody.correctEmailAtLogin,
  ),
  logInWhileExcluded: whileExcluded(logins.forAnybody.logIn),
};

export const forUsers = {
  enterEmailWhileExcluded: whileExcluded(mail.forUsers.moveToOwnEmail, accounts.forUsers.invite),
};
