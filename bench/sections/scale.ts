import { interleave, load, type Traffic } from '../load/load.ts';
import { median } from '../load/rounds.ts';
import { type Measure, pair, rounded, type Section } from '../measure.ts';
import type { Plan } from '../plan.ts';
import { addCrowd } from '../products/crowd.ts';
import { addUsers, type Foyer, startFoyer } from '../products/foyer.ts';
import { spreadPeople } from '../products/product.ts';
import { type DatabaseKind, emptyStorage } from '../workspace.ts';

const REQUESTS: Record<string, (foyer: Foyer) => Traffic> = {
  Login: (foyer) => foyer.logins,
  Profile: (foyer) => foyer.reads,
  'Account list': (foyer) => foyer.signedIn(({ id }) => ['/accounts', `"id":"${id}"`]),
  'Admin search': (foyer) =>
    foyer.signedIn(({ username, email }) => [
      `/admin/users?search=${username}`,
      `"email":"${email}"`,
    ]),
  'Admin search, no match': (foyer) =>
    foyer.signedIn(({ username }) => [`/admin/users?search=${username}x`, /^\[\]$/]),
};

async function foyerWith(users: number, { sessions }: Plan, kind: DatabaseKind): Promise<Foyer> {
  const storage = await emptyStorage(kind);
  const people = spreadPeople(sessions, users);
  await addUsers(storage, users);
  await addCrowd(storage, people);
  return startFoyer(storage, people);
}

export const scale =
  (kind: DatabaseKind): Section =>
  async (plan) => {
    const [many, few] = [plan.users, plan.users / 10];
    const [large, small] = await Promise.all([
      foyerWith(many, plan, kind),
      foyerWith(few, plan, kind),
    ]);
    const measures: Measure[] = [];

    for (const [name, trafficOn] of Object.entries(REQUESTS)) {
      const traffics = [trafficOn(large), trafficOn(small)];
      for (const traffic of traffics) await load(traffic, 1, plan.warmUp / 2);
      // The servers alternate call by call. When they alternate in rounds, noise alone can make two
      // identical servers differ by more than the target.
      const [onLarge, onSmall] = await interleave(traffics, (plan.rounds * plan.seconds) / 2);
      measures.push({
        title: `${name} on ${kind}`,
        unit: 'median ms',
        figures: pair({
          [`${rounded(many)} users`]: median(onLarge!),
          [`${rounded(few)} users`]: median(onSmall!),
        }),
        target: { atMost: 1.3 },
      });
    }
    return measures;
  };
