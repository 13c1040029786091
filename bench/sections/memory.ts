import { load } from '../load/load.ts';
import { pair, type Section } from '../measure.ts';
import { CONNECTIONS, type Plan } from '../plan.ts';
import { freshPair } from '../products/both.ts';
import { PEER } from '../products/peer.ts';
import type { Product } from '../products/product.ts';

async function peakUnderLoad(product: Product, { rounds, seconds }: Plan): Promise<number> {
  for (let round = 0; round < Math.min(rounds, 3); round++) {
    await load(product.reads, CONNECTIONS.reads, 2 * seconds);
    await load(product.logins, CONNECTIONS.logins, seconds);
  }
  return product.stop();
}

export const memory: Section = async (plan) => {
  const { foyer, peer } = await freshPair(plan, 'SQLite');
  const figures = pair({
    Foyer: await peakUnderLoad(foyer, plan),
    [PEER]: await peakUnderLoad(peer, plan),
  });
  return [{ title: 'Peak resident memory', unit: 'MB', figures, target: { atMost: 0.7 } }];
};
