import type { Plan } from '../plan.ts';
import { type DatabaseKind, emptyStorage } from '../workspace.ts';
import { addUsers, type Foyer, startFoyer } from './foyer.ts';
import { startPeer } from './peer.ts';
import { type Product, spreadPeople } from './product.ts';

export async function freshFoyer({ sessions }: Plan, kind: DatabaseKind): Promise<Foyer> {
  const storage = await emptyStorage(kind);
  await addUsers(storage, sessions);
  return startFoyer(storage, spreadPeople(sessions, sessions));
}

/**
 * Starts each product on a database of its own, with the same users and one session for each user.
 */
export async function freshPair(
  plan: Plan,
  kind: DatabaseKind,
): Promise<Record<'foyer' | 'peer', Product>> {
  const foyer = await freshFoyer(plan, kind);
  const peer = await startPeer(
    await emptyStorage(kind),
    spreadPeople(plan.sessions, plan.sessions),
  );
  return { foyer, peer };
}
