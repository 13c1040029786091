import fc from 'fast-check';
import * as accounts from '../../support/model/accounts.ts';
import * as logins from '../../support/model/logins.ts';
import { runStep } from '../../support/model/rules.ts';
import * as switches from '../../support/model/switches.ts';
import { startWorld } from '../../support/model/world.ts';
import { BOT_CHECK } from '../../support/server/bot-check.ts';
import { cleanUp } from '../../support/server/cleanup.ts';
import { addProvider } from '../../support/server/providers.ts';
import { startPwnedPasswords } from '../../support/services/pwned-passwords.ts';

const seed = Number(process.env.MODEL_SEED ?? 1);
const numRuns = Number(process.env.MODEL_RUNS ?? 4);

const { signUp, logIn } = logins.forAnybody;
const forUsers = { ...accounts.forUsers, ...switches.forUsers };
const acts = { signUp, logIn, ...accounts.forAnybody, ...switches.forAnybody, ...forUsers };

const choice = fc.noBias(fc.nat(63));
const byEverybody = (name) => [0, 1, 2].map((who) => fc.tuple(fc.constant([name, who]), choice));
const anyStep = fc.tuple(fc.tuple(fc.constantFrom(...Object.keys(acts)), fc.nat(2)), choice);

/** Every history begins with users and invitations, so that there is something to lose. */
const openings = fc.tuple(...['signUp', 'invite', 'invite'].flatMap(byEverybody));
const histories = fc.noBias(fc.array(anyStep, { maxLength: 60, size: 'max' }));

test(
  'the five rules hold with the bot and breach checks on, while accounts go off and on',
  async () => {
    const seen = new Set();
    const property = fc.asyncProperty(openings, histories, async (first, rest) => {
      const { settings } = await startPwnedPasswords();
      const given = { ...BOT_CHECK, ...settings, EMAIL_VERIFICATION: 'optional' };
      const world = await startWorld(await addProvider('oidc'), given);
      for (const [[name, who], n] of [...first, ...rest]) {
        const person = world.people[who];
        if (name in forUsers && !person.user) continue;
        await runStep(world, person, () => acts[name](world, person, n));
      }
      world.seen.forEach((event) => seen.add(event));
    });
    await fc.assert(property.afterEach(cleanUp), { seed, numRuns, includeErrorInReport: true });
    expect([...seen]).toEqual(
      expect.arrayContaining(['an invitation is accepted', 'an invitation is voided']),
    );
  },
  600_000 + numRuns * 60_000,
);
