import type { ImportResult } from './import.service.ts';
import type { BadRow } from './reading/entries.ts';
import type { UserFile } from './reading/user-file.ts';

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export const describeBadRow = ({ line, entry, cause }: BadRow): string =>
  `Line ${line}${entry ? `, entry ${entry}` : ''}: ${cause}`;

function describeOutcome(result: ImportResult, dryRun: boolean): (string | false)[] {
  const { total, bad, present, fresh, disabled, passwordless, refused } = result;
  if (refused) {
    return [
      `Nothing was imported: of ${counted(total, 'row')}, ${bad.toLocaleString('en')} cannot be used. ` +
        'Mend the file, or pass --skip-bad-rows.',
    ];
  }
  return [
    `${dryRun ? 'Would import' : 'Imported'} ${counted(fresh, 'user')}.`,
    disabled > 0 && `Of those, disabled: ${counted(disabled, 'user')}.`,
    passwordless > 0 && `Of those, without a password: ${counted(passwordless, 'user')}.`,
    present > 0 && `Already in Foyer, and left alone: ${counted(present, 'user')}.`,
    bad > 0 && `Skipped: ${counted(bad, 'bad row')}.`,
    dryRun && 'This was a dry run: nothing was saved.',
  ];
}

/** Also reports the assumed encoding and ignored columns, so that a misread file is noticed. */
export function describeImport(file: UserFile, result: ImportResult, dryRun: boolean): string {
  const ignored = [...file.ignoredColumns].join(', ').replace(/\p{Cc}/gu, ' ');
  return [
    !/^utf/i.test(file.encoding) && `Read as ${file.encoding}. If that is wrong, pass --encoding.`,
    ignored && `Columns left out: ${ignored}.`,
    ...describeOutcome(result, dryRun),
  ]
    .filter(Boolean)
    .join('\n');
}
