import { COMMAND_LINE } from '../../features/admin/operator.ts';
import { getDelivery } from '../../features/webhooks/webhooks.queries.ts';
import { retryAllWith, retryDelivery } from '../../features/webhooks/webhooks.service.ts';
import { OperatorError } from '../../shared/errors.ts';
import { withExistingData } from '../existing-data.ts';
import { type Format, printable, report } from '../output.ts';

function reportQueued(format: Format, queued: number): void {
  const deliveries = queued === 1 ? '1 delivery' : `${queued} deliveries`;
  report(format, { queued }, `Queued ${deliveries} for the server to send.`);
}

export const retryOne = (id: string, format: Format): Promise<void> =>
  withExistingData(async (ctx) => {
    if (!(await getDelivery(ctx.db, id))) {
      throw new OperatorError(`There is no delivery "${printable(id)}".`);
    }
    await retryDelivery(ctx, COMMAND_LINE, id);
    reportQueued(format, 1);
  });

export const retryAll = (statuses: ('pending' | 'failed')[], format: Format): Promise<void> =>
  withExistingData(async (ctx) => {
    let queued = 0;
    for (const status of statuses) queued += await retryAllWith(ctx, status);
    reportQueued(format, queued);
  });
