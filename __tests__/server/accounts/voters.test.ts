import {
  accountPolicy,
  candidatePolicies,
} from '../../../src/server/features/accounts/accounts.voters.ts';

const user = (id, roles = []) => ({ id, roles });
const members = [
  { id: 'manager', role: 'manager' },
  { id: 'member', role: 'member' },
];
const ACTIONS = ['read', 'upload', 'manage', 'remove_member'];

test.each([
  ['a manager', user('manager'), { members, userId: 'member' }, ACTIONS],
  ['a member', user('member'), { members, userId: 'manager' }, ['read', 'upload']],
  [
    'a member, about themselves',
    user('member'),
    { members, userId: 'member' },
    ['read', 'upload', 'remove_member'],
  ],
  ['a stranger, about themselves', user('stranger'), { members, userId: 'stranger' }, []],
  ['an administrator who is no member', user('admin', ['ROLE_ADMIN']), { members }, []],
  ['anybody, in an account that does not exist', user('manager'), { members: [] }, []],
])('what is granted to %s', (_, who, account, granted) => {
  expect(ACTIONS.filter((action) => accountPolicy(who, action, account))).toEqual(granted);
});

test.each([
  ['known', ['self', 'colleague']],
  ['open', ['self', 'colleague', 'stranger']],
])('who can be added by id under ACCOUNT_MEMBERS=%s', (setting, granted) => {
  const candidates = [
    { id: 'self', exists: true, isColleague: false },
    { id: 'colleague', exists: true, isColleague: true },
    { id: 'stranger', exists: true, isColleague: false },
    { id: 'nobody', exists: false, isColleague: false },
  ];
  const added = candidates.filter((one) => candidatePolicies[setting](user('self'), 'add', one));
  expect(added.map(({ id }) => id)).toEqual(granted);
});
