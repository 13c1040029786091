import { load, type Outcome } from '../load/load.ts';
import { alternate, medianLatency, medianRate } from '../load/rounds.ts';
import { pair, rounded, type Section } from '../measure.ts';
import { CONNECTIONS } from '../plan.ts';
import { freshFoyer } from '../products/both.ts';

export const flood: Section = async (plan) => {
  const foyer = await freshFoyer(plan, 'SQLite');
  const read = (seconds: number): Promise<Outcome> => load(foyer.reads, CONNECTIONS.reads, seconds);
  const loginRounds: Outcome[] = [];

  const { calm, flooded } = await alternate(plan, {
    calm: read,
    flooded: async (seconds) => {
      const [logins, reads] = await Promise.all([
        load(foyer.logins, CONNECTIONS.flood, seconds),
        read(seconds),
      ]);
      loginRounds.push(logins);
      return reads;
    },
  });
  return [
    {
      title: '99th percentile of reads',
      unit: 'ms',
      figures: pair({
        'login flood': medianLatency(flooded, 0.99),
        calm: medianLatency(calm, 0.99),
      }),
      target: { atMost: 5 },
      note:
        `the flood was served ${rounded(medianRate(loginRounds))} logins a second, ` +
        `beside ${rounded(medianRate(flooded))} reads.`,
    },
  ];
};
