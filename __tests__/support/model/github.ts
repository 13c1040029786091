// Commands that sign up with GitHub, link it, and rename accounts there. They need `world.github`.
import { proofOf, typeEmail } from './logins.ts';
import { rule } from './rules.ts';
import { addUser, addWay, pick } from './world.ts';

/** Each login is under a new name, since only the numeric id may identify an account. */
function newAccount(world, emails) {
  const { github } = world;
  const id = Object.keys(github.accounts).length + 1;
  function rename() {
    const login = world.newName('octo');
    github.accounts[login] = { id, emails, email: emails[0]?.email };
    return login;
  }
  const way = { name: 'GitHub', logIn: (browser) => github.logIn(browser, rename()) };
  return { login: rename(), way };
}

export const forAnybody = {
  /** Anybody can add any email to their account at GitHub, but verify only their own. */
  async signUpWithGitHub(world, person, n) {
    const email = typeEmail(person, n);
    const verified = person.mailboxes.includes(email) && n % 4 !== 0;
    const { login, way } = newAccount(world, [{ email, primary: true, verified }]);
    const reply = await world.github.register(person.browser, login, { email });
    if (reply.status !== 201) return;
    const user = addUser(world, person, reply, { username: login });
    if (verified) user.confirmed.add(email);
    addWay(world, person, user, way);
    world.seen.push(verified ? 'GitHub vouches for an email' : 'GitHub vouches for no email');
  },

  /** A new account at GitHub has a user's name and email, and must not be taken for them. */
  async imitateAtGitHub(world, _, n) {
    const user = pick(world.users, n);
    if (!user) return;
    const emails = [{ email: world.rowOf(user).email, primary: true, verified: true }];
    const { login } = newAccount(world, emails);
    world.github.accounts[login].login = user.username;
    const { body } = await world.github.logIn(world.foyer.visitor(), login);
    rule(3, body.newcomer, `an account that nobody linked logs in as ${user.username}`);
  },
};

export const forUsers = {
  async linkGitHub(world, person) {
    const { browser, user } = person;
    const begun = await browser.post('/providers/github/link', proofOf(user));
    if (begun.status !== 200) return;
    const { login, way } = newAccount(world, []);
    const answer = await world.github.visit(begun.body.url, { account: login });
    await world.github.finish(browser, answer.search.slice(1));
    await world.observe();
    addWay(world, person, user, way);
    world.seen.push('GitHub is linked');
  },
};
