import { domainToASCII, domainToUnicode } from 'node:url';
import { type RawBuilder, sql } from 'kysely';
import type { Db } from '../schema.ts';
import type { Migration } from './columns.ts';

// The key rules are a copy of those in shared/names.ts, so that a later change there does not
// change what this migration does.

function domainKeyOf(domain: string): string {
  if (/^(?!.*xn--)[\w.-]+$/i.test(domain)) return domain.toLowerCase();
  const ascii = /^[^\s/\\?#%]{1,254}$/u.test(domain) && domainToASCII(domain.replace(/ẞ/g, 'ß'));
  if (ascii && domainToASCII(domainToUnicode(ascii)) === ascii) return domainToUnicode(ascii);
  return domain.normalize('NFKC').trim().toLowerCase();
}

export function keyOf(name: string): string {
  if (/^(?!.*xn--)[!-~]*$/i.test(name)) return name.toLowerCase();
  const [local = '', domain] = name.trim().split(/[@﹫＠](?=[^@﹫＠]*$)/);
  const folded = local
    .normalize('NFKD')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/[\u{16fe4}\u2800\ufffc\u{1d159}]/gu, ' ')
    .toLowerCase()
    .toUpperCase()
    .toLowerCase()
    .replace(/ς/g, 'σ')
    .replace(/([ij])\u0307+/g, '$1')
    .normalize('NFKC');
  const key = domain === undefined ? folded : `${folded}@${domainKeyOf(domain)}`;
  return key.replace(/\s+/g, ' ').trim();
}

interface Target {
  table: string;
  name: string;
  /** What a key is unique within: a column, or a constant for the whole table. */
  scope: RawBuilder<string>;
}

interface Row {
  id: string;
  name: string;
  key: string;
  scope: string;
}

const TARGETS: Target[] = [
  { table: 'users', name: 'username', scope: sql`''` },
  { table: 'users', name: 'email', scope: sql`''` },
  { table: 'links', name: 'email', scope: sql`id` },
  { table: 'invitations', name: 'email', scope: sql`account_id` },
];
const ROWS_AT_ONCE = 1000;

async function read(
  db: Db,
  { table, name, scope }: Target,
  condition: RawBuilder<unknown>,
): Promise<Row[]> {
  const { rows } = await sql<Row>`
    select id, ${sql.ref(name)} as name, ${sql.ref(`${name}_key`)} as key, ${scope} as scope
    from ${sql.table(table)} where ${condition}`.execute(db);
  return rows;
}

/** Stores the rows' keys. One that is taken, or empty, gets the suffix of db/shared-keys.ts. */
async function store(db: Db, target: Target, rows: Row[]): Promise<void> {
  const [table, column] = [sql.table(target.table), sql.ref(`${target.name}_key`)];
  const holders = await read(
    db,
    target,
    sql`${column} in (${sql.join(rows.map(({ key }) => key))})`,
  );
  const taken = new Set(holders.map(({ scope, key }) => `${scope}\t${key}`));
  const changes = rows.map(({ id, scope, key }) => {
    const isFree = key !== '' && !taken.has(`${scope}\t${key}`);
    taken.add(`${scope}\t${key}`);
    return sql`(${id}, ${isFree ? key : `${key}\t${id}`})`;
  });
  await sql`
    update ${table} set ${column} = changes.column2
    from (values ${sql.join(changes)}) as changes where id = changes.column1`.execute(db);
}

async function rekey(db: Db, target: Target): Promise<void> {
  for (let after: string | undefined = ''; after !== undefined;) {
    const page = await read(db, target, sql`id > ${after} order by id limit ${ROWS_AT_ONCE}`);
    const changed = page.flatMap((row) => {
      const key = keyOf(row.name);
      // A user with no email has a placeholder for its key.
      return row.name === '' || key === row.key ? [] : [{ ...row, key }];
    });
    if (changed.length > 0) await store(db, target, changed);
    after = page.at(-1)?.id;
  }
}

export const nameKeys: Migration = () => [];

nameKeys.migrateData = async (db) => {
  for (const target of TARGETS) await rekey(db, target);
};
