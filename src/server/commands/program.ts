import { Command } from 'commander';
import type { Environment } from '../shared/config/environment.ts';
import { OperatorError } from '../shared/errors.ts';
import type { Finding } from '../shared/finding.ts';
import { version } from '../shared/version.ts';
import { addAccountsCommands } from './accounts/accounts.command.ts';
import { addApiKeysCommands } from './api-keys/api-keys.command.ts';
import { checkOwners } from './check-owners.ts';
import { addClientsCommands } from './clients/clients.command.ts';
import { addDataCommands } from './data/data.command.ts';
import { addDoctorCommand } from './doctor/doctor.command.ts';
import { addEventsCommands } from './events/events.command.ts';
import { exitFor, exitForUsage } from './exit.ts';
import { addKeysCommands } from './keys/keys.command.ts';
import { addSecretCommands } from './secret/secret.command.ts';
import { checkSqliteModule } from './sqlite-module.ts';
import { stopWithNpm } from './stop-with-npm.ts';
import { addUsersCommands } from './users/users.command.ts';
import { addWebhooksCommands } from './webhooks/webhooks.command.ts';

/** Commander quotes an argument that it does not know, which may be a URL with a password. */
const hideUrls = (message: string): string => message.replace(/(\w:\/\/).*(?=')/g, '$1...');

// Each command loads its code only when it runs, so that help is quick and the server stays small.
function createProgram(): Command {
  const program = new Command('foyer')
    .description(
      'Sign-up, login, profile and shared accounts. Settings come from the environment or .env.',
    )
    .version(version)
    .exitOverride(exitForUsage)
    .configureOutput({ outputError: (message, write) => write(hideUrls(message)) })
    .addHelpText(
      'after',
      '\nExit codes: 0 done, 1 failed, 2 wrong usage, 3 no such user, client or API key.',
    );

  program
    .command('serve')
    .description('serve the API and the pages (also when no command is given)')
    .action(async () => (await import('./serve/serve.ts')).serve());

  addDoctorCommand(program);
  addUsersCommands(program);
  addAccountsCommands(program);
  addEventsCommands(program);
  addClientsCommands(program);
  addWebhooksCommands(program);
  addApiKeysCommands(program);
  addKeysCommands(program);
  addSecretCommands(program);
  addDataCommands(program);
  return program;
}

/** Prints the warnings on standard error, and throws the errors as one. */
function heed(findings: Finding[]): void {
  const messagesOf = (wanted: Finding['status']): string[] =>
    findings.filter(({ status }) => status === wanted).map(({ message }) => message);
  for (const message of messagesOf('warning')) console.error(`Warning: ${message}`);
  const errors = messagesOf('error');
  if (errors.length > 0) throw new OperatorError(errors.join('\n'));
}

function usesSqlite(command: Command): boolean {
  const { DATABASE_URL, DATABASE_URL_FILE } = process.env;
  return command.parent?.name() === 'db' || !(DATABASE_URL?.trim() || DATABASE_URL_FILE?.trim());
}

export async function run(args: string[]): Promise<void> {
  stopWithNpm();
  let environment: Environment | undefined;
  const program = createProgram().hook('preAction', async (_program, command) => {
    // The doctor makes these checks itself, and reports them among its others.
    if (command.name() === 'doctor') return;
    environment = (await import('../shared/config/environment.ts')).loadEnvironment(process.env);
    heed(environment.findings);
    if (usesSqlite(command)) heed(checkSqliteModule());
  });
  program.hook('postAction', (_program, command) => {
    if (!['create', 'add', 'import', 'restore', 'copy'].includes(command.name())) return;
    // These commands create files, which belong to whoever runs them.
    heed(checkOwners(process.env.DATA_DIR?.trim() || 'data'));
  });

  try {
    await program.parseAsync(args.length > 0 ? args : ['serve'], { from: 'user' });
  } catch (error) {
    if (environment && error instanceof OperatorError) {
      error.message = environment.locate(error.message);
    }
    exitFor(error);
  }
}
