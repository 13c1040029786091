import type { EventFilter } from '../../../contract/events.ts';
import { exportEvents } from '../../features/audit-log/csv.ts';
import { withExistingData } from '../existing-data.ts';
import { printable } from '../output.ts';
import { printChunks } from '../print-list.ts';

async function* forTerminal(csv: AsyncIterable<string>): AsyncIterable<string> {
  for await (const chunk of csv) yield chunk.split('\r\n').map(printable).join('\n');
}

export const printCsv = (filter: EventFilter): Promise<void> =>
  withExistingData(async (ctx) => {
    const csv = await exportEvents(ctx, filter);
    await printChunks(process.stdout.isTTY ? forTerminal(csv) : csv);
  });
