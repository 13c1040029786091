import { fileURLToPath } from 'node:url';
import { load, type Outcome, type Traffic, trafficOf } from '../load/load.ts';
import { alternate, median, medianRate } from '../load/rounds.ts';
import { pair, rounded, type Section } from '../measure.ts';
import { CONNECTIONS } from '../plan.ts';
import { freshPair } from '../products/both.ts';
import { PEER } from '../products/peer.ts';
import { startServer } from '../products/process.ts';
import type { DatabaseKind } from '../workspace.ts';

/** How many of these requests the load generator can send when the server does no work. */
async function generatorCeiling({ next }: Traffic, seconds: number): Promise<number> {
  const script = fileURLToPath(new URL('../products/idle-server.js', import.meta.url));
  const { origin } = await startServer([script], {});
  const traffic = trafficOf(origin, [{ request: next().request, expected: 'idle' }]);
  await load(traffic, CONNECTIONS.reads, seconds / 2);
  return (await load(traffic, CONNECTIONS.reads, seconds)).perSecond;
}

function spread(rounds: Outcome[]): string {
  const rates = rounds.map(({ perSecond }) => perSecond);
  return `${rounded(Math.min(...rates))} to ${rounded(Math.max(...rates))}`;
}

export const reads =
  (kind: DatabaseKind, atLeast: number): Section =>
  async (plan) => {
    const { foyer, peer } = await freshPair(plan, kind);
    // Better Auth needs several thousand requests to reach its full speed.
    const warmer = { ...plan, warmUp: 2 * plan.warmUp };
    const { ours, theirs } = await alternate(warmer, {
      ours: (seconds) => load(foyer.reads, CONNECTIONS.reads, seconds),
      theirs: (seconds) => load(peer.reads, CONNECTIONS.reads, seconds),
    });
    const ceiling = await generatorCeiling(foyer.reads, plan.seconds);
    const busy = Math.round(100 * median(ours.map((round) => round.busy)));
    return [
      {
        title: `Signed-in reads on ${kind}`,
        unit: 'a second',
        figures: pair({ Foyer: medianRate(ours), [PEER]: medianRate(theirs) }),
        target: { atLeast },
        note:
          `rounds gave ${spread(ours)} and ${spread(theirs)}. The load generator used ${busy}% ` +
          `of a core on Foyer, and reaches ${rounded(ceiling)} a second on an idle server.`,
      },
    ];
  };
