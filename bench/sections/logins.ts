import { availableParallelism } from 'node:os';
import { parseOptions, verify } from '@node-rs/argon2';
import { keepBusy, load, type Outcome } from '../load/load.ts';
import { alternate, medianRate } from '../load/rounds.ts';
import { pair, type Section } from '../measure.ts';
import { CONNECTIONS } from '../plan.ts';
import { freshPair } from '../products/both.ts';
import { passwordHash } from '../products/foyer.ts';
import { PEER, PEER_HASH } from '../products/peer.ts';
import { PASSWORD } from '../products/product.ts';

async function verifyOnce(): Promise<void> {
  if (!(await verify(passwordHash, PASSWORD))) throw new Error('The hash did not verify.');
}

const bareArgon2 = (atOnce: number, seconds: number): Promise<Outcome> =>
  keepBusy(
    Array.from({ length: atOnce }, () => verifyOnce),
    seconds,
  );

export const logins: Section = async (plan) => {
  const { foyer, peer } = await freshPair(plan, 'SQLite');
  const rounds = await alternate(
    { ...plan, warmUp: plan.warmUp / 2 },
    {
      onePerCore: (seconds) => bareArgon2(availableParallelism(), seconds),
      queued: (seconds) => bareArgon2(CONNECTIONS.logins, seconds),
      ours: (seconds) => load(foyer.logins, CONNECTIONS.logins, seconds),
      theirs: (seconds) => load(peer.logins, CONNECTIONS.logins, seconds),
    },
  );
  const Foyer = medianRate(rounds.ours);
  const bare = Math.max(medianRate(rounds.onePerCore), medianRate(rounds.queued));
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
