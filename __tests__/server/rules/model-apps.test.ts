import fc from 'fast-check';
import { checkOfflineTokens, enterDemandingApp } from '../../support/model/apps.ts';
import * as logins from '../../support/model/logins.ts';
import * as mail from '../../support/model/mail.ts';
import { runStep } from '../../support/model/rules.ts';
import { startWorld } from '../../support/model/world.ts';
import { cleanUp } from '../../support/server/cleanup.ts';
import { addProvider } from '../../support/server/providers.ts';

const forUsers = { ...logins.forUsers, ...mail.forUsers, enterDemandingApp };
const acts = { ...logins.forAnybody, ...mail.forAnybody, ...forUsers };

const name = fc.oneof(
  fc.constantFrom(...Object.keys(acts)),
  fc.constantFrom('logIn', 'reset', 'enterDemandingApp'),
);
const histories = fc.array(fc.noBias(fc.tuple(name, fc.nat(2), fc.nat(63))), {
  maxLength: 40,
  size: 'max',
});

/** Everybody first signs up, and two of them get a second factor and an offline token. */
const OPENING = [
  ...[0, 1, 2].map((who) => ['signUp', who, 1]),
  ...['enrolApp', 'enterDemandingApp'].flatMap((act) => [0, 2].map((who) => [act, who, 0])),
];

const numRuns = Number(process.env.MODEL_RUNS ?? 4);

test(
  'the five rules hold for an app that demands a second factor, and for its offline tokens',
  async () => {
    const seen = [];
    async function run(history) {
      const world = await startWorld(await addProvider('oidc'), { EMAIL_VERIFICATION: 'optional' });
      for (const [act, who, n] of [...OPENING, ...history]) {
        const person = world.people[who];
        if (person.user || !(act in forUsers)) {
          await runStep(world, person, () => acts[act](world, person, n));
          await checkOfflineTokens(world);
        }
      }
      seen.push(...world.seen);
    }
    const options = {
      seed: Number(process.env.MODEL_SEED ?? 1),
      numRuns,
      includeErrorInReport: true,
    };
    await fc.assert(fc.asyncProperty(histories, run).afterEach(cleanUp), options);
    expect(seen).toContain('a step-up opens an app');
    expect(seen).toContain("an app's token is revoked");
  },
  600_000 + numRuns * 60_000,
);
