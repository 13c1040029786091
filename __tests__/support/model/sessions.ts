// Commands for STRICT_PROOF and for the limits on a session's lifetime.
import { SECOND } from '../../../src/server/shared/time.ts';
import { twice } from '../server/client.ts';
import { forUsers as logins, newPassword, proofOf } from './logins.ts';
import { rule } from './rules.ts';
import { pick } from './world.ts';

export const forAnybody = {
  /** Later commands then show that the rules do not depend on a session that has ended. */
  async idleOut({ foyer, people }) {
    const { sessionIdleTimeout } = foyer.config;
    if (!sessionIdleTimeout) return;
    foyer.clock.advance(sessionIdleTimeout * SECOND);
    for (const { browser } of people) expect((await browser.refresh()).status).toBe(401);
  },
};

export const forUsers = {
  /** The owner sets up an app. A thief has the session and the password, and not that app. */
  async changeWithoutSecondFactor(world, { browser, user }, n) {
    if (!user.app) await logins.enrolApp(world, { browser, user });
    if (!user.app) return;
    const [method, path, fields] = pick(
      [
        ['POST', '/totp/remove'],
        ['POST', '/totp'],
        ['POST', '/totp/recovery-codes'],
        ['POST', '/passkeys/options', { name: 'Thief' }],
        ['POST', '/providers/oidc/link'],
        ['POST', '/sessions/end'],
        ['POST', `/password/${user.id}/change`, { plainPassword: twice(newPassword(world)) }],
        ['PATCH', `/profile/${user.id}`, { email: 'thief@example.test' }],
      ],
      n,
    );
    const body = { ...fields, current_password: user.password };
    const { status } = await browser.request(method, path, body);
    rule(3, status === 400 || status === 403, `${path} took no second factor`);
    world.seen.push('a change without the second factor is refused');
  },

  endOtherSessions: (_, { browser, user }) => browser.post('/sessions/end', proofOf(user)),
};
