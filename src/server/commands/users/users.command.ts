import { type Command, Option } from 'commander';
import type { UserFilter } from '../../../contract/admin.ts';
import { importCommand } from '../../features/import/import.command.ts';
import { ROLE_ADMIN } from '../../shared/roles.ts';
import { announceNewData } from '../announce-new-data.ts';
import { type Format, jsonOption } from '../output.ts';
import { roleName } from '../role-name.ts';
import type { ChangeFlags, ChangeName } from './change.ts';
import type { CreateFlags } from './create.ts';
import type { ListFlags } from './list.ts';

const PASSWORD_HELP = '\nThe password is asked for at a terminal, or read from standard input.';

const FILTERS: UserFilter[] = ['admins', 'deactivated', 'unconfirmed'];

const USER_HELP = 'a username, an email or an id';

const addRole = (text: string, earlier: string[] = []): string[] => [...earlier, roleName(text)];

function addChange(users: Command, name: ChangeName, description: string): Command {
  const command = users
    .command(name)
    .description(description)
    .argument('<user>', USER_HELP)
    .addOption(jsonOption());
  return command.action(async () => {
    const [login, value] = command.processedArgs as [string, string];
    await (await import('./change.ts')).change(name, login, value, command.opts<ChangeFlags>());
  });
}

export function addUsersCommands(program: Command): void {
  const users = program
    .command('users')
    .description('create, list, change, delete and import users');

  users
    .command('create')
    .description('add a user, whose email counts as verified')
    .arguments('<username> <email>')
    .option('--role <role>', `give a role, such as ${ROLE_ADMIN}; may be repeated`, addRole)
    .option('--invite', 'ask for no password, and mail a link that sets it and confirms the email')
    .addOption(jsonOption())
    .addHelpText('after', PASSWORD_HELP)
    .hook('preAction', announceNewData)
    .action(async (username: string, email: string, flags: CreateFlags) =>
      (await import('./create.ts')).create(username, email, flags),
    );

  users
    .command('list')
    .description('list users, newest first')
    .option('--search <text>', 'only this id, or usernames and emails that start so')
    .addOption(new Option('--filter <filter>', 'only these users').choices(FILTERS))
    .option('--role <role>', 'only those who have this role')
    .addOption(jsonOption())
    .action(async (flags: ListFlags) => (await import('./list.ts')).list(flags));

  addChange(users, 'activate', 'let a user log in again');
  addChange(users, 'deactivate', "end a user's sessions and refuse their logins");
  addChange(users, 'promote', 'give a role').argument('[role]', 'the role', roleName, ROLE_ADMIN);
  addChange(users, 'demote', 'take a role').argument('[role]', 'the role', ROLE_ADMIN);
  addChange(users, 'change-password', 'set a password, and end every session').addHelpText(
    'after',
    PASSWORD_HELP,
  );
  addChange(users, 'reset-second-factor', 'turn the authenticator app off, and end every session');
  addChange(users, 'change-email', 'set an email at once, with no link to undo it')
    .argument('<email>', 'the new email')
    .option('--verified', 'vouch for the email, so that no link is mailed to confirm it');
  addChange(users, 'send-password-link', 'mail a link to choose a password');
  users
    .command('delete')
    .description('delete a user for good, with the accounts that are theirs alone')
    .argument('<user>', USER_HELP)
    .addOption(jsonOption())
    .action(async (login: string, format: Format) =>
      (await import('./delete.ts')).deleteUser(login, format),
    );
  users.addCommand(importCommand.copyInheritedSettings(users).hook('preAction', announceNewData));
}
