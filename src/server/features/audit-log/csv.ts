import { setImmediate as endOfTurn } from 'node:timers/promises';
import type { AuditEvent, EventFilter } from '../../../contract/events.ts';
import { readPages } from '../../db/paging.ts';
import type { Context } from '../../shared/context.ts';
import { findEvents } from './audit-log.service.ts';

const COLUMNS: Record<string, (event: AuditEvent) => string | undefined> = {
  time: ({ createdAt }) => createdAt,
  type: ({ type }) => type,
  action: ({ action }) => action,
  actor_type: ({ actor }) => actor.type,
  actor_id: ({ actor }) => actor.id,
  actor_name: ({ actor }) => actor.name,
  subject_type: ({ subject }) => subject?.type,
  subject_id: ({ subject }) => subject?.id,
  subject_name: ({ subject }) => subject?.name,
  data: ({ data }) => JSON.stringify(data),
  detail: ({ detail }) => detail,
  ip_address: ({ ipAddress }) => ipAddress,
  browser: ({ browser }) => browser,
  id: ({ id }) => id,
};

/**
 * Where a spreadsheet may see a formula begin. In many locales Excel splits at semicolons, and then
 * ignores the quotes, so a cell can also begin after a semicolon or a line break.
 */
const FORMULA = /(^|[;\r\n])([\s\p{Cc}\p{Cf}"]*[-=+@－＝＋＠﹣﹦﹢﹫])|^[\t\r\n]/gu;

const asText = (cell = ''): string =>
  cell.replace(
    FORMULA,
    (whole, before: string = '', formula: string = whole) => `${before}'${formula}`,
  );

const rowOf = (event: AuditEvent): string[] =>
  Object.values(COLUMNS).map((cellOf) => asText(cellOf(event)));

/**
 * Gives the matching events as CSV, a page at a time. The first page is read before it returns, so
 * that an early failure can still become an error reply. A later one is thrown by the iterator.
 */
export async function exportEvents(
  ctx: Context,
  filter: EventFilter,
): Promise<AsyncIterable<string>> {
  const pages = readPages(await findEvents(ctx, filter));
  const { stringify } = await import('csv-stringify/sync');
  const format = { record_delimiter: '\r\n', quoted_match: /[\r\n;]/ };
  const first = await pages.next();

  async function* chunks(): AsyncIterable<string> {
    const rows = first.done ? [] : first.value.map(rowOf);
    // Without the byte-order mark, Excel does not read the file as UTF-8.
    yield stringify([Object.keys(COLUMNS), ...rows], { ...format, bom: true });
    for await (const events of pages) {
      yield stringify(events.map(rowOf), format);
      // SQLite answers at once, so without this a fast download would keep other requests waiting.
      await endOfTurn();
    }
  }
  return chunks();
}
