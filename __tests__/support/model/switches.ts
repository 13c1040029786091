// Commands that run another command under other settings, between two restarts.
import { BOT_CHECK } from '../server/bot-check.ts';
import * as accounts from './accounts.ts';
import * as logins from './logins.ts';
import { rule } from './rules.ts';
import { pick } from './world.ts';

async function under({ foyer }, settings, act) {
  const before = Object.keys(settings).map((name) => [name, foyer.env[name] ?? '']);
  await foyer.restart(settings);
  await act();
  await foyer.restart(Object.fromEntries(before));
}

/** The rules are checked once accounts are back, so what happened meanwhile must have kept them. */
const withAccountsOff = (world, act) =>
  under(world, { ACCOUNTS: 'off' }, async () => {
    const count = async () => (await world.foyer.rows('memberships')).length;
    const before = await count();
    await act();
    rule(5, (await count()) <= before, 'somebody became a member while nobody could leave');
  });

export const forAnybody = {
  whileAccountsAreOff(world, person, n) {
    const { operatorSwitchesUser } = logins.forAnybody;
    const act = pick([operatorSwitchesUser, accounts.forAnybody.acceptInvitation], n);
    return withAccountsOff(world, () => act(world, person, n >> 1));
  },

  whileBotsAreChecked(world, person, n) {
    const act = pick([logins.forAnybody.signUp, accounts.forAnybody.acceptInvitation], n);
    return under(world, BOT_CHECK, () => act(world, person, n >> 1));
  },
};

export const forUsers = {
  actWhileAccountsAreOff(world, person, n) {
    const act = pick([accounts.forUsers.addById, accounts.forUsers.deleteUser], n);
    return withAccountsOff(world, () => act(world, person, n >> 1));
  },
};
