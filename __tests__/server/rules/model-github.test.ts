import fc from 'fast-check';
import * as accounts from '../../support/model/accounts.ts';
import * as codes from '../../support/model/codes.ts';
import * as domains from '../../support/model/email-domains.ts';
import * as github from '../../support/model/github.ts';
import * as logins from '../../support/model/logins.ts';
import * as mail from '../../support/model/mail.ts';
import { runStep } from '../../support/model/rules.ts';
import { startWorld } from '../../support/model/world.ts';
import { cleanUp } from '../../support/server/cleanup.ts';
import { addGitHub, addProvider } from '../../support/server/providers.ts';

const seed = Number(process.env.MODEL_SEED ?? 1);
const numRuns = Number(process.env.MODEL_RUNS ?? 4);
const TIME_LIMIT = 600_000 + numRuns * 60_000;

/** Draws a command of the groups, or as often one of `favourites`. Everybody first signs up. */
async function runHistories(groups, favourites, settings, check) {
  const forUsers = Object.assign({}, ...groups.map((group) => group.forUsers));
  const acts = Object.assign({}, ...groups.map((group) => group.forAnybody), forUsers);
  const choice = fc.noBias(fc.nat(63));
  const names = fc.oneof(fc.constantFrom(...Object.keys(acts)), fc.constantFrom(...favourites));
  const openings = fc.tuple(
    ...[0, 1, 2].map((who) => choice.map((n) => ['signUpWithGitHub', who, n])),
  );
  const steps = fc.array(fc.noBias(fc.tuple(names, fc.nat(2), choice)), {
    maxLength: 60,
    size: 'max',
  });

  const seen = [];
  async function run(first, rest) {
    const standIn = await addGitHub();
    const world = await startWorld(await addProvider('oidc'), {
      ...standIn.settings(),
      ...settings,
    });
    Object.assign(world, { github: standIn, mode: world.foyer.config.emailVerification });
    for (const [name, who, n] of [...first, ...rest]) {
      const person = world.people[who];
      if (name in forUsers && !person.user) continue;
      await runStep(world, person, () => acts[name](world, person, n));
      await check?.(world);
    }
    seen.push(...world.seen);
  }
  const property = fc.asyncProperty(openings, steps, run).afterEach(cleanUp);
  await fc.assert(property, { seed, numRuns, includeErrorInReport: true });
  return seen;
}

test(
  'the five rules hold with GitHub',
  async () => {
    const favourites = ['logIn', 'reset', 'undo', 'linkGitHub', 'imitateAtGitHub'];
    const seen = await runHistories([logins, mail, github], favourites, {});
    expect(seen).toContain('GitHub vouches for an email');
    expect(seen).toContain('GitHub is linked');
    expect(seen).toContain('a way in is voided');
  },
  TIME_LIMIT,
);

test(
  'the five rules hold under ALLOWED_EMAIL_DOMAINS, which no step gets around',
  async () => {
    const groups = [logins, mail, accounts, codes, github, domains];
    const favourites = Object.keys({ ...domains.forAnybody, ...domains.forUsers });
    const settings = { ...domains.ALLOWED, EMAIL_LOGIN: 'on' };
    const seen = await runHistories(groups, favourites, settings, domains.checkSessions);
    expect(seen).toContain('an email is excluded');
  },
  TIME_LIMIT,
);
