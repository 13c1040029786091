import type { HealthProblem } from '../../../contract/overview.ts';
import type { Db } from '../../db/schema.ts';
import { type Instant, MINUTE, timestamp } from '../../shared/time.ts';
import { listOldest, type Undelivered } from './webhooks.queries.ts';

const COUNT_UP_TO = 1000;
const LATE_AFTER = 5 * MINUTE;

function problemOf(code: HealthProblem['code'], oldestFirst: Undelivered[]): HealthProblem[] {
  const [oldest] = oldestFirst;
  if (!oldest) return [];
  const [latest] = oldestFirst.toSorted((a, b) => (b.lastAttemptAt ?? 0) - (a.lastAttemptAt ?? 0));
  const reason = latest?.problem ?? undefined;
  return [{ code, count: oldestFirst.length, since: timestamp(oldest.createdAt), reason }];
}

export async function listWebhookProblems(db: Db, now: Instant): Promise<HealthProblem[]> {
  const pending = await listOldest(db, 'pending', COUNT_UP_TO);
  const delayed = pending.filter(
    ({ problem, createdAt }) => problem || now - createdAt > LATE_AFTER,
  );
  return [
    ...problemOf('webhooks_delayed', delayed),
    ...problemOf('webhooks_failed', await listOldest(db, 'failed', COUNT_UP_TO)),
  ];
}
