import { pipeline } from 'node:stream/promises';
import type { ManagedUser } from '../../../contract/admin.ts';
import { codeOf } from '../../db/errors.ts';
import type { Db } from '../../db/schema.ts';
import { userView } from '../../features/admin/admin.service.ts';
import { pageUsers } from '../../features/admin/search.queries.ts';
import { withExistingData } from '../existing-data.ts';
import { type Format, printable } from '../output.ts';

export interface ListFlags extends Format {
  search?: string;
  role?: string;
}

type Pages = AsyncIterable<ManagedUser[]>;

const USERS_AT_ONCE = 500;

async function* readPages(db: Db, { search = '', role }: ListFlags): Pages {
  let after: string | undefined;
  do {
    const page = await pageUsers(db, { search, limit: USERS_AT_ONCE, after });
    const users = page.items.map(userView).filter(({ roles }) => !role || roles.includes(role));
    if (users.length > 0) yield users;
    after = page.next;
  } while (after);
}

async function* asJson(pages: Pages): AsyncIterable<string> {
  let separator = '\n';
  yield '[';
  for await (const users of pages) {
    yield separator + users.map((user) => JSON.stringify(user)).join(',\n');
    separator = ',\n';
  }
  yield '\n]\n';
}

function rowOf({ id, createdAt, enabled, username, email, roles }: ManagedUser): string {
  const status = enabled ? 'active' : 'deactivated';
  const cells = [id, createdAt.slice(0, 10), status, username, email, roles.join(',')];
  return `${cells.map(printable).join('\t')}\n`;
}

async function* asRows(pages: Pages): AsyncIterable<string> {
  for await (const users of pages) yield users.map(rowOf).join('');
}

/**
 * Reads the next page only when the previous one has been written, so memory use stays constant.
 */
export const list = (flags: ListFlags): Promise<void> =>
  withExistingData(async ({ db }) => {
    const text = (flags.json ? asJson : asRows)(readPages(db, flags));
    await pipeline(text, process.stdout, { end: false }).catch((error: unknown) => {
      // EPIPE only means that a reader such as `head` has closed the pipe.
      if (codeOf(error) !== 'EPIPE') throw error;
    });
  });
