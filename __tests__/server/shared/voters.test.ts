import { reachableRoles, roleVoter } from '../../../src/server/shared/roles.ts';
import { policy } from '../../../src/server/shared/voters.ts';

describe('voters', () => {
  const [grant, deny, abstain] = ['grant', 'deny', 'abstain'];

  test.each([
    [[], false, false, false],
    [[abstain, abstain], false, false, false],
    [[grant, abstain], true, true, true],
    [[grant, deny], true, false, false],
    [[grant, grant, deny], true, true, false],
    [[deny, abstain], false, false, false],
  ])('%j is %s if affirmative, %s by consensus and %s if unanimous', (votes, ...expected) => {
    const voters = votes.map((vote) => () => vote);
    const strategies = ['affirmative', 'consensus', 'unanimous'];
    expect(strategies.map((strategy) => policy(strategy, voters)({}, 'read', {}))).toEqual(
      expected,
    );
  });

  test('a role includes those below it', () => {
    expect(reachableRoles(['ROLE_SUPER_ADMIN'])).toEqual([
      'ROLE_SUPER_ADMIN',
      'ROLE_ADMIN',
      'ROLE_USER',
    ]);
    expect(roleVoter({ roles: ['ROLE_ADMIN'] }, 'ROLE_USER')).toBe(grant);
    expect(roleVoter({ roles: [] }, 'ROLE_ADMIN')).toBe(deny);
    expect(roleVoter({ roles: ['ROLE_ADMIN'] }, 'edit')).toBe(abstain);
  });
});
