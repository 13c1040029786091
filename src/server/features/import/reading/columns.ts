import { OperatorError } from '../../../shared/errors.ts';

/** The names that each column goes by, the preferred one first, without case or punctuation. */
const NAMES = {
  id: ['id', 'userid', 'uuid'],
  username: ['username', 'login', 'usernamecanonical'],
  email: ['email', 'emailaddress', 'mail', 'emailcanonical'],
  password: [
    'passwordhash',
    'hashedpassword',
    'encryptedpassword',
    'passworddigest',
    'password',
    'hash',
  ],
  salt: ['salt', 'passwordsalt'],
  roles: ['roles', 'role'],
  enabled: ['enabled', 'isenabled', 'active', 'isactive'],
  locked: ['locked', 'islocked', 'disabled', 'isdisabled'],
  expired: ['expired'],
};
export type Column = keyof typeof NAMES;

const REQUIRED: Column[] = ['username', 'email', 'password'];

export interface Layout {
  /** Each known column with its position among the names. */
  positions: [Column, number][];
  missing: Column[];
  ignored: string[];
}

const simplify = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

export function findColumns(names: string[]): Layout {
  const simple = names.map(simplify);
  const positions = (Object.keys(NAMES) as Column[]).flatMap((column): Layout['positions'] => {
    const name = NAMES[column].find((candidate) => simple.includes(candidate));
    return name ? [[column, simple.indexOf(name)]] : [];
  });
  return {
    positions,
    missing: REQUIRED.filter((column) => !positions.some(([found]) => found === column)),
    ignored: names.filter((name, index) => name && !positions.some(([, at]) => at === index)),
  };
}

export function refuseRepeatedColumns(names: string[], { positions }: Layout, line: number): void {
  const simple = names.map(simplify);
  const repeated = positions.find(([, at]) => simple.lastIndexOf(simple[at] ?? '') !== at);
  if (repeated) {
    throw new OperatorError(`Line ${line} names the ${repeated[0]} column twice. Remove one.`);
  }
}

export function pickValues(
  { positions }: Layout,
  cells: unknown[],
): Partial<Record<Column, unknown>> {
  const values: Partial<Record<Column, unknown>> = {};
  for (const [column, at] of positions) values[column] = cells[at];
  return values;
}
