import { type Context, transact, withFeatures } from '../../shared/context.ts';
import type { Feature } from '../../shared/feature.ts';
import type { Actor } from '../../shared/http/api.ts';
import { UNKNOWN_VISIT, type Visit } from '../../shared/http/visit.ts';
import { limit, spend } from '../../shared/rate-limits.ts';
import { HOUR, timestamp } from '../../shared/time.ts';
import { recordEvent } from '../activity/activity.service.ts';
import { requireAdminLeft } from '../admin/last-admin.ts';
import { lockActor } from '../auth/authenticate.ts';
import { byUser, causedBy } from '../events/cause.ts';
import { eraseUser } from '../users/deletion.ts';

const exportsByUser = limit('exports', 10, HOUR);

export async function exportData(
  ctx: Context,
  features: Feature[],
  actor: Actor,
  visit: Visit,
): Promise<Record<string, unknown>> {
  await spend(ctx, exportsByUser(actor.id));
  await recordEvent(ctx, actor.id, 'data_exported', visit);
  const data = { exportedAt: timestamp(ctx.clock.now()) };
  for (const feature of features) Object.assign(data, await feature.exportUser?.(ctx, actor));
  return data;
}

export function leave(ctx: Context, features: Feature[], actor: Actor): Promise<void> {
  return transact(causedBy(ctx, byUser(actor.id, UNKNOWN_VISIT)), async (tx) => {
    const user = await lockActor(tx, actor);
    await eraseUser(withFeatures(tx, features), user);
    await requireAdminLeft(tx, user);
  });
}
