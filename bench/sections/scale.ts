import { PAGE_SIZE } from '../../src/contract/limits.ts';
import { DAY, timestamp } from '../../src/server/shared/time.ts';
import { interleave, load, sendAll, type Traffic } from '../load/load.ts';
import { median } from '../load/rounds.ts';
import { type Measure, pair, rounded, type Section } from '../measure.ts';
import type { Plan } from '../plan.ts';
import { addCrowd, BUSY_ADMIN } from '../products/crowd.ts';
import { addUsers, type Foyer, startFoyer } from '../products/foyer.ts';
import { spreadPeople } from '../products/product.ts';
import { type DatabaseKind, emptyStorage } from '../workspace.ts';

const daysAgo = (days: number): string => timestamp(Date.now() - days * DAY).slice(0, 10);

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
  "A user's accounts": (foyer) =>
    foyer.signedIn(({ id }) => [`/admin/accounts?userId=${id}`, `"id":"a${id}"`]),
  "A user's events": (foyer) =>
    foyer.signedIn(({ username, id }) => [
      `/admin/events?user=${username}&type=login.succeeded`,
      `"id":"${id}"`,
    ]),
  Overview: (foyer) => foyer.signedIn(() => ['/admin/overview', /"signUps":[1-9]/]),
};

/** The admin's lists, each timed on a full first page. */
const LISTS: Record<string, string> = {
  Users: 'users?',
  'Users, admins': 'users?filter=admins',
  'Users, deactivated': 'users?filter=deactivated',
  'Users, unconfirmed': 'users?filter=unconfirmed',
  'Users, admins by name': 'users?filter=admins&search=u',
  Accounts: 'accounts?',
  'Accounts by name': 'accounts?search=u0',
  'Accounts, unmanaged': 'accounts?filter=unmanaged',
  'Audit log': 'events?',
  'Audit log by user': `events?user=${BUSY_ADMIN}`,
  'Audit log by type': 'events?type=login.failed',
  'Audit log by user and type': `events?user=${BUSY_ADMIN}&type=user.updated`,
  'Audit log by time': `events?since=${daysAgo(20)}&until=${daysAgo(10)}`,
  Clients: 'clients?',
  'Clients, self-registered': 'clients?selfRegistered=true',
  'API keys': 'api-keys?',
  'Webhook deliveries': 'webhooks/deliveries?',
  'Webhook deliveries, failed': 'webhooks/deliveries?status=failed',
};

/** A shorter page would make one side look faster, so this throws unless the page is full. */
async function fullPages(foyer: Foyer, list: string, limit: number): Promise<Traffic> {
  const traffic = foyer.signedIn(() => [`/admin/${list}&limit=${limit}`, '[{']);
  const [reply] = await sendAll(traffic.origin, [traffic.next()]);
  const { length } = JSON.parse(reply!.body);
  if (length !== limit) throw new Error(`Expected ${limit} items from ${list}, but got ${length}`);
  return traffic;
}

async function foyerWith(users: number, { sessions }: Plan, kind: DatabaseKind): Promise<Foyer> {
  const storage = await emptyStorage(kind);
  const people = spreadPeople(sessions, users);
  await addUsers(storage, users);
  await addCrowd(storage, users, people);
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

    async function compare(name: string, traffics: Traffic[], share: number): Promise<void> {
      for (const traffic of traffics) await load(traffic, 1, plan.warmUp * share);
      // The servers alternate call by call. When they alternate in rounds, noise alone can make two
      // identical servers differ by more than the target.
      const [onLarge, onSmall] = await interleave(traffics, plan.rounds * plan.seconds * share);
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

    for (const [name, trafficOn] of Object.entries(REQUESTS)) {
      await compare(name, [trafficOn(large), trafficOn(small)], 1 / 2);
    }
    // The rarest rows are one to 500 users, so a short plan needs a smaller page to fill it.
    const limit = Math.min(PAGE_SIZE, few / 500);
    for (const [name, list] of Object.entries(LISTS)) {
      const traffics = [await fullPages(large, list, limit), await fullPages(small, list, limit)];
      await compare(name, traffics, 1 / 5);
    }
    return measures;
  };
