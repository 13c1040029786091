import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { parseOptions } from '@node-rs/argon2';
import { load, type Outcome } from '../load/load.ts';
import { alternate, medianRate } from '../load/rounds.ts';
import { pair, type Section } from '../measure.ts';
import { CONNECTIONS } from '../plan.ts';
import { freshPair } from '../products/both.ts';
import { passwordHash } from '../products/foyer.ts';
import { PEER, PEER_HASH } from '../products/peer.ts';
import { PASSWORD } from '../products/product.ts';
import { onCleanUp } from '../workspace.ts';

/** Measures hashing alone: one thread for each core verifies the hash without a pause. */
function startBareHashing(): (seconds: number) => Promise<Outcome> {
  const script = new URL('../products/bare-hashing.js', import.meta.url);
  const options = { workerData: [passwordHash, PASSWORD], execArgv: [] };
  const threads = Array.from({ length: availableParallelism() }, () => new Worker(script, options));
  for (const thread of threads) onCleanUp(() => thread.terminate());

  return async (seconds) => {
    for (const thread of threads) thread.postMessage(seconds);
    const rates = await Promise.all(threads.map((thread) => once(thread, 'message')));
    return { perSecond: rates.reduce((sum, [rate]) => sum + rate, 0), latencies: [], busy: 0 };
  };
}

export const logins: Section = async (plan) => {
  const { foyer, peer } = await freshPair(plan, 'SQLite');
  const rounds = await alternate(
    { ...plan, warmUp: plan.warmUp / 2 },
    {
      bare: startBareHashing(),
      ours: (seconds) => load(foyer.logins, CONNECTIONS.logins, seconds),
      theirs: (seconds) => load(peer.logins, CONNECTIONS.logins, seconds),
    },
  );
  const Foyer = medianRate(rounds.ours);
  const bare = medianRate(rounds.bare);
  const { memoryCost, timeCost, parallelism } = parseOptions(passwordHash);
  return [
    {
      title: 'Logins',
      unit: 'a second',
      figures: pair({ Foyer, [PEER]: medianRate(rounds.theirs) }),
      target: { atLeast: 7 },
      note: `Argon2id ${memoryCost / 1024} MiB, t=${timeCost}, p=${parallelism} against ${PEER_HASH}.`,
    },
    {
      title: 'Logins beside bare hashing',
      unit: 'a second',
      figures: pair({ Foyer, Argon2id: bare }),
      target: { atLeast: 0.8 },
    },
  ];
};
