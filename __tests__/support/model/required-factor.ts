// What a login goes through under REQUIRE_SECOND_FACTOR=all.
import {
  answerWithPasskey,
  SETUP_REQUIRED,
  setUpAppAtLogin,
  setUpPasskeyAtLogin,
} from '../server/second-factor.ts';
import { rule } from './rules.ts';
import { addWay, passkeyWay, pick } from './world.ts';

const passkeysOf = ({ ways }) => ways.filter(({ passkey }) => passkey);

export const hasRequiredFactor = (world, user) =>
  world.requiresFactor && (Boolean(user.app) || passkeysOf(user).length > 0);

async function setUp(world, person, user, challenge, n) {
  if (n % 3 === 0) user.app = await setUpAppAtLogin(world.foyer, person.browser, challenge);
  else {
    const passkey = await setUpPasskeyAtLogin(person.browser, challenge);
    await world.observe();
    addWay(world, person, user, passkeyWay('Key', passkey));
  }
  world.seen.push('a required factor is set up');
}

async function answer(world, { browser }, user, challenge, n) {
  const reply = await browser.post('/login/setup/totp', { challenge });
  rule(3, reply.status === 401, 'one factor may replace the second');
  const way = pick([...(user.app ? [undefined] : []), ...passkeysOf(user)], n);
  if (!way) return browser.post('/login/second-factor', { challenge, code: user.app.nextCode() });
  world.seen.push('a passkey is the second step');
  way.isDemoted = false;
  return answerWithPasskey(browser, challenge, way.passkey, { verified: true });
}

/** Takes a login from the reply to its first factor to its session. */
export async function passRequiredStep(world, person, user, { type, challenge }, n) {
  const hasFactor = hasRequiredFactor(world, user);
  rule(
    3,
    type === (hasFactor ? 'second_factor_required' : SETUP_REQUIRED),
    `the login got ${type}`,
  );
  if (hasFactor) {
    const { body } = await answer(world, person, user, challenge, n);
    rule(3, body.token, `a second factor that the owner set was lost (${body.type})`);
  } else await setUp(world, person, user, challenge, n);
  person.user = user;
}
