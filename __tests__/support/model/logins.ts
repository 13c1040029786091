// Commands that create users and login methods, and log in with them.
import { setEnabled } from '../../../src/server/features/admin/admin.service.ts';
import { COMMAND_LINE } from '../../../src/server/features/admin/operator.ts';
import { appWith } from '../server/authenticator-app.ts';
import { signUpForm, twice } from '../server/client.ts';
import { createPasskey } from '../server/passkey.ts';
import { passRequiredStep } from './required-factor.ts';
import { rule } from './rules.ts';
import { addUser, addWay, EVERY_MAILBOX, passkeyWay, pick } from './world.ts';

export const proofOf = (user) => ({
  current_password: user.password ?? '',
  ...(user.provesWithCode && { code: user.app?.nextCode() }),
});
export const newPassword = (world) => world.newName('a long phrase');

/** Picks one of the person's own emails or, as a typo or an attack would, anybody's. */
export const typeEmail = (person, n) =>
  n % 3 === 0 ? pick(EVERY_MAILBOX, n / 3) : pick(person.mailboxes, n);

export async function signUpWith(world, person, email, more) {
  const [username, password] = [world.newName(person.name), newPassword(world)];
  const form = signUpForm(username, { email, plainPassword: twice(password), ...more });
  const reply = await person.browser.post('/register', form);
  if (reply.status !== 201) return false;
  const user = addUser(world, person, reply, { username, password });
  if (reply.body.challenge) await passRequiredStep(world, person, user, reply.body, world.step);
  return user;
}

const identityWay = ({ provider }, account) => ({
  name: 'Acme',
  logIn: (browser) => provider.logIn(browser, account),
});

export async function logInAs(world, person, user, n) {
  const byPassword = { logIn: (browser) => browser.logIn(user.username, user.password) };
  const ways = user.ways.filter(({ isDemoted }) => !isDemoted);
  const way = pick([...(user.password ? [byPassword] : []), ...ways], n);
  if (!way) return;
  let reply = await way.logIn(person.browser);
  if (!user.enabled) return rule(4, reply.status === 401 && !reply.body.challenge, 'they log in');
  if (world.mode === 'required' && !world.rowOf(user).emailVerified) {
    return rule(2, reply.status === 403, 'a login passed for confirmed');
  }
  if (world.requiresFactor) return passRequiredStep(world, person, user, reply.body, n);
  const { type, challenge } = reply.body;
  rule(3, (type === 'second_factor_required') === Boolean(user.app), `the login got ${type}`);
  if (user.app) {
    const send = (code) => person.browser.post('/login/second-factor', { challenge, code });
    for (const code of user.voidedCodes.splice(0)) {
      rule(3, (await send(code)).status === 401, 'a voided recovery code works');
    }
    reply = await send(user.app.nextCode());
  }
  rule(3, reply.body.token, `a way in that the owner set was lost (${reply.body.type})`);
  person.user = user;
}

export const forAnybody = {
  signUp: (world, person, n) => signUpWith(world, person, typeEmail(person, n)),

  async signUpThroughProvider(world, person, n) {
    const [account, email] = [world.newName(person.name), typeEmail(person, n)];
    world.provider.claims[account] = { email: person.mailboxes[0] };
    const reply = await world.provider.register(person.browser, account, { email });
    if (reply.status !== 201) return;
    const user = addUser(world, person, reply, { username: account });
    user.confirmed.add(person.mailboxes[0]);
    addWay(world, person, user, identityWay(world, account));
  },

  async logIn(world, person, n) {
    const user = world.users.findLast(({ owner }) => owner === person);
    if (user) await logInAs(world, person, user, n);
  },

  /** Logs in as somebody else's user, with all of their credentials stolen. */
  async breakIn(world, person, n) {
    const user = pick(
      world.users.filter(({ owner }) => owner !== person),
      n,
    );
    if (user) await logInAs(world, person, user, n);
  },

  async operatorSwitchesUser(world, _, n) {
    const user = world.users.find(({ enabled }) => !enabled) ?? pick(world.users, n);
    if (!user) return;
    user.enabled = !user.enabled;
    await setEnabled(world.foyer.context, COMMAND_LINE, user.id, user.enabled);
    for (const sent of world.invitations) sent.isVoid ||= sent.sender === user;
  },

  timePasses: ({ foyer }, _, n) => foyer.clock.advance(pick([0.25, 2, 25, 8 * 24], n) * 3600_000),
};

export const forUsers = {
  async changePassword(world, { browser, user }) {
    const password = newPassword(world);
    const body = { ...proofOf(user), plainPassword: twice(password) };
    if ((await browser.post(`/password/${user.id}/change`, body)).status !== 200) return;
    Object.assign(user, { password, passwordStep: world.step });
  },

  async addPasskey(world, person) {
    const { browser, user } = person;
    const [name, passkey] = [world.newName('Key'), createPasskey()];
    const options = await browser.post('/passkeys/options', { name, ...proofOf(user) });
    if (options.status !== 200) return;
    await browser.post('/passkeys', { name, credential: passkey.create(options.body) });
    await world.observe();
    addWay(world, person, user, passkeyWay(name, passkey));
  },

  async linkProvider(world, person) {
    const { browser, user } = person;
    const [{ provider }, account] = [world, world.newName(person.name)];
    const begun = await browser.post('/providers/oidc/link', proofOf(user));
    if (begun.status !== 200) return;
    const answer = await provider.visit(begun.body.url, { account });
    await provider.finish(browser, answer.search.slice(1));
    await world.observe();
    addWay(world, person, user, identityWay(world, account));
  },

  async enrolApp({ foyer }, { browser, user }) {
    const { status, body } = await browser.post('/totp', proofOf(user));
    if (status !== 200) return;
    const app = appWith(foyer, body.secret);
    user.app = { ...app, ...(await browser.post('/totp/confirm', { code: app.code() })).body };
  },

  async replaceRecoveryCodes(_, { browser, user }) {
    const { status, body } = await browser.post('/totp/recovery-codes', proofOf(user));
    if (status === 200) user.app = { ...user.app, ...body };
  },

  async removeApp(_, { browser, user }) {
    if ((await browser.post('/totp/remove', proofOf(user))).status === 204) user.app = undefined;
  },
};
