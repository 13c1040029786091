// Commands that run another command with accounts turned off, between two restarts.
import * as accounts from './accounts.ts';
import * as logins from './logins.ts';
import { rule } from './rules.ts';

/** The rules are checked once accounts are back, so what happened meanwhile must have kept them. */
const withAccountsOff = (act) => async (world, person, n) => {
  const count = async () => (await world.foyer.rows('memberships')).length;
  const before = await count();
  await world.foyer.restart({ ACCOUNTS: 'off' });
  await act(world, person, n);
  await world.foyer.restart({ ACCOUNTS: 'on' });
  rule(5, (await count()) <= before, 'somebody became a member while nobody could leave');
};

export const forAnybody = {
  switchUserWhileOff: withAccountsOff(logins.forAnybody.operatorSwitchesUser),
  acceptWhileOff: withAccountsOff(accounts.forAnybody.acceptInvitation),
};

export const forUsers = {
  addWhileOff: withAccountsOff(accounts.forUsers.addById),
  deleteUserWhileOff: withAccountsOff(accounts.forUsers.deleteUser),
};
