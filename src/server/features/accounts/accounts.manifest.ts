import { integer, oneOf, setting, toggle } from '../../shared/config/readers.ts';
import { defineManifest } from '../../shared/manifest.ts';

export const accounts = defineManifest({
  name: 'accounts',
  settings: {
    accounts: setting('ACCOUNTS', toggle, true),
    accountMembers: setting('ACCOUNT_MEMBERS', oneOf('known', 'open'), 'known'),
    maxAccountsPerUser: setting('MAX_ACCOUNTS_PER_USER', integer(1, 1_000_000), 1000),
    // A PUT names every member, and the ids of 2,000 still fit in a request's body.
    maxMembersPerAccount: setting('MAX_MEMBERS_PER_ACCOUNT', integer(1, 1_000_000), 2000),
  },
  publicSettings: (config) => ({ accounts: config.accounts }),
});
