import { type Command, Option } from 'commander';
import { type Format, jsonOption } from '../output.ts';
import type { ListFlags } from './list.ts';

export function addAccountsCommands(program: Command): void {
  const accounts = program.command('accounts').description('list accounts, and appoint managers');

  accounts
    .command('list')
    .description('list accounts, newest first')
    .option('--search <text>', 'only this id, or names that start so')
    .addOption(
      new Option('--filter <filter>', 'only those with no active manager').choices(['unmanaged']),
    )
    .option('--user <user>', "only this user's: a username, an email or an id")
    .addOption(jsonOption())
    .action(async (flags: ListFlags) => (await import('./list.ts')).list(flags));

  accounts
    .command('appoint')
    .description('make a user the manager of an account that has no active one')
    .argument('<id>', "the account's id")
    .argument('<user>', 'a username, an email or an id')
    .addOption(jsonOption())
    .action(async (id: string, login: string, format: Format) =>
      (await import('./appoint.ts')).appoint(id, login, format),
    );
}
