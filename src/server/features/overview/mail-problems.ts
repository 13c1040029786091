import type { HealthProblem } from '../../../contract/overview.ts';
import type { Context } from '../../shared/context.ts';
import {
  type Failure,
  listDroppedMails,
  listFailingMails,
} from '../../shared/mail/failures.queries.ts';
import { timestamp } from '../../shared/time.ts';

const MOST_COUNTED = 1000;

/** `failures` are in the order of their times. */
function problemOf(code: HealthProblem['code'], failures: Failure[]): HealthProblem[] {
  const [first, last] = [failures[0], failures.at(-1)];
  if (!first || !last) return [];
  return [{ code, count: failures.length, since: timestamp(first.createdAt), reason: last.reason }];
}

export const listMailProblems = async ({
  config,
  db,
  clock,
}: Context): Promise<HealthProblem[]> => [
  ...(config.smtpUrl ? [] : [{ code: 'mail_not_configured' as const }]),
  ...problemOf('mail_delayed', await listFailingMails(db, MOST_COUNTED)),
  ...problemOf('mail_dropped', await listDroppedMails(db, clock.now(), MOST_COUNTED)),
];
