import fc from 'fast-check';
import { printCounts, tally } from '../../support/faults/counts.ts';
import * as accounts from '../../support/model/accounts.ts';
import * as codes from '../../support/model/codes.ts';
import * as logins from '../../support/model/logins.ts';
import * as mail from '../../support/model/mail.ts';
import { runStep } from '../../support/model/rules.ts';
import * as sessions from '../../support/model/sessions.ts';
import { startWorld } from '../../support/model/world.ts';
import { cleanUp } from '../../support/server/cleanup.ts';
import { addProvider } from '../../support/server/providers.ts';
import { REQUIRED } from '../../support/server/second-factor.ts';

const seed = Number(process.env.MODEL_SEED ?? 1);
const numRuns = Number(process.env.MODEL_RUNS ?? 8);

/** These lead on to most others, so they are drawn more often. */
const WEIGHTS = { logIn: 2, confirm: 2, undo: 2, moveAndSecure: 2, acceptInvitation: 2, invite: 2 };

const PEOPLE = ['ada', 'bob', 'cy'];
const choice = fc.noBias(fc.nat(63));

const command = (name, act, needsUser, who, n) => ({
  check: (world) => !needsUser || world.people[who].user !== undefined,
  run: (world) => runStep(world, world.people[who], () => act(world, world.people[who], n)),
  toString: () => `${PEOPLE[who]}.${name}(${n})`,
});

const commandsOf = (group, needsUser) =>
  Object.entries(group).flatMap(([name, act]) =>
    Array(WEIGHTS[name] ?? 1).fill(
      fc.tuple(fc.nat(2), choice).map(([who, n]) => command(name, act, needsUser, who, n)),
    ),
  );

const commands = [logins, mail, accounts].flatMap(({ forAnybody, forUsers }) => [
  ...commandsOf(forAnybody, false),
  ...commandsOf(forUsers, true),
]);

/** Every history begins with all three signing up, so that few commands find nothing to act on. */
const signUps = fc.tuple(
  ...PEOPLE.map((_, who) =>
    fc
      .tuple(fc.constantFrom('signUp', 'signUpThroughProvider'), choice)
      .map(([name, n]) => command(name, logins.forAnybody[name], false, who, n)),
  ),
);

const settings = fc.record({
  EMAIL_VERIFICATION: fc.constantFrom('optional', 'optional', 'optional', 'required', 'off'),
  ACCOUNT_MEMBERS: fc.constantFrom('known', 'open'),
});

/** Runs random histories of these commands, and returns the names of what happened in them. */
async function runHistories(drawn, moreSettings) {
  const seen = [];
  let steps = 0;
  const histories = fc.commands(drawn, { maxCommands: 120, size: 'max' });
  const property = fc.asyncProperty(settings, signUps, histories, async (given, first, rest) => {
    const world = await startWorld(await addProvider('oidc'), { ...given, ...moreSettings });
    const setUp = () => ({ model: world, real: world.foyer });
    await fc.asyncModelRun(setUp, first);
    await fc.asyncModelRun(setUp, rest);
    seen.push(...new Set(world.seen));
    steps += world.step;
  });
  await fc.assert(property.afterEach(cleanUp), { seed, numRuns, includeErrorInReport: true });

  printCounts(`${steps} steps with seed ${seed}. Of ${numRuns} histories`, tally(seen));
  return new Set(seen);
}

const TIME_LIMIT = 600_000 + numRuns * 60_000;

test(
  'the five rules hold after every step of random histories',
  async () => {
    // Histories in which nothing is ever at stake would pass, whatever the code does.
    expect((await runHistories(commands)).size).toBeGreaterThanOrEqual(10);
  },
  TIME_LIMIT,
);

test(
  'they also hold with mailed codes',
  async () => {
    const added = [...commandsOf(codes.forAnybody, false), ...commandsOf(codes.forUsers, true)];
    const seen = await runHistories([...commands, ...added, ...added], { EMAIL_LOGIN: 'on' });
    expect(seen).toContain('a code claims an email');
  },
  TIME_LIMIT,
);

test(
  'they also hold when a second factor is required',
  async () => {
    // Here a sign-up logs nobody in, so logins are drawn more often.
    const { logIn } = logins.forAnybody;
    const added = commandsOf({ logIn, reset: mail.forAnybody.reset }, false);
    const seen = await runHistories([...commands, ...added, ...added], REQUIRED);
    expect(seen).toContain('a passkey is the second step');
    expect(seen).toContain('a passkey is left as the second step');
  },
  TIME_LIMIT,
);

test(
  'they hold under STRICT_PROOF and short sessions too',
  async () => {
    const drawn = [
      ...commands,
      ...commandsOf(sessions.forAnybody, false),
      ...commandsOf(sessions.forUsers, true),
    ];
    const strict = { STRICT_PROOF: 'on', SESSION_TTL: '604800', SESSION_IDLE_TIMEOUT: '172800' };
    expect(await runHistories(drawn, strict)).toContain(
      'a change without the second factor is refused',
    );
  },
  TIME_LIMIT,
);
