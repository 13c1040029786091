import { openDatabase } from '../../src/server/db/connection.ts';
import { pair, rounded, type Section } from '../measure.ts';
import { importUsers, passwordHash } from '../products/foyer.ts';
import { type Format, writeUserTable } from '../products/user-table.ts';
import { cleanUp, type DatabaseKind, emptyStorage, type Storage } from '../workspace.ts';

const MEMORY_LIMIT_MB = 250;

async function countUsers({ folder: dataDir, databaseUrl }: Storage): Promise<number> {
  const db = await openDatabase({ dataDir, databaseUrl });
  const query = db.selectFrom('users').select(db.fn.countAll().as('count'));
  return Number((await query.executeTakeFirstOrThrow().finally(() => db.destroy())).count);
}

async function timeImport(kind: DatabaseKind, format: Format, rows: number) {
  const storage = await emptyStorage(kind);
  const file = await writeUserTable(format, rows, passwordHash);
  const start = performance.now();
  const megabytes = await importUsers(storage, file);
  const seconds = (performance.now() - start) / 1000;
  if ((await countUsers(storage)) !== rows) throw new Error(`Not all ${rows} rows were imported.`);
  await cleanUp();
  return { label: `${rounded(rows)} rows`, megabytes, seconds, perRow: (seconds * 1e6) / rows };
}

export const importing =
  (kind: DatabaseKind, format: Format): Section =>
  async ({ users }) => {
    const small = await timeImport(kind, format, users / 4);
    const large = await timeImport(kind, format, users);
    const title = `Import of ${format.toUpperCase()} into ${kind}`;
    return [
      {
        title,
        unit: 'peak MB',
        figures: pair({ [large.label]: large.megabytes, limit: MEMORY_LIMIT_MB }),
        target: { atMost: 1 },
        note: [small, large]
          .map(
            (run) =>
              `${run.label} took ${rounded(run.seconds)} s and ${rounded(run.megabytes)} MB.`,
          )
          .join(' '),
      },
      {
        title,
        unit: 'µs a row',
        figures: pair({ [large.label]: large.perRow, [small.label]: small.perRow }),
        target: { atMost: 1.3 },
      },
    ];
  };
