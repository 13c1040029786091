// A command that logs in to an app which demands a second factor, and a check of the app's tokens.
import { addApp } from '../server/oauth.ts';
import { proofOf } from './logins.ts';
import { rule } from './rules.ts';

export async function enterDemandingApp(world, { browser, user }) {
  world.client ??= await addApp(world.foyer, { requireSecondFactor: true });
  const authorize = async () =>
    (await world.client.authorize(browser, { scope: 'openid offline_access' })).query.code;
  const { methods = [] } = (await browser.get('/sessions')).body.find(({ current }) => current);
  rule(3, methods.length > 1 || !(await authorize()), 'one factor opened a demanding app');
  if (!user.app) return;

  const { status, body } = await browser.post('/step-up', proofOf(user));
  if (status !== 200) return;
  rule(3, body.type === 'second_factor_required', "a step-up would replace the owner's factor");
  const code = user.app.nextCode();
  await browser.post('/login/second-factor', { challenge: body.challenge, code });
  const { body: tokens } = await world.client.exchange(await authorize());
  rule(3, tokens.refresh_token, "the owner's factor did not open a demanding app");
  user.offline = { tokens, step: world.step };
  world.seen.push('a step-up opens an app');
}

/** An offline token outlives its session, so it is something that an intruder can leave behind. */
export async function checkOfflineTokens(world) {
  for (const user of world.users.filter(({ offline }) => offline)) {
    const { tokens, step } = user.offline;
    const isLive = (await world.client.refresh(tokens)).status === 200;
    rule(3, !isLive || user.passwordStep < step, "an app's token outlives the password");
    rule(4, !isLive || user.enabled, 'their app still gets tokens');
    if (!isLive) world.seen.push("an app's token is revoked");
  }
}
