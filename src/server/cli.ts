#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { Command } from 'commander';
import { addDataCommands } from './commands/data/data.command.ts';
import { exitFor, exitForUsage } from './commands/exit.ts';
import { addKeysCommands } from './commands/keys/keys.command.ts';
import { addUsersCommands } from './commands/users/users.command.ts';
import { version } from './shared/version.ts';

// Each command loads its code only when it runs, so that help is quick and the server stays small.
const program = new Command('foyer')
  .description(
    'Sign-up, login, profile and shared accounts. Settings come from the environment or .env.',
  )
  .version(version)
  .exitOverride(exitForUsage)
  .addHelpText('after', '\nExit codes: 0 done, 1 failed, 2 wrong usage, 3 no such user.');

program
  .command('serve')
  .description('serve the API and the pages (also when no command is given)')
  .action(async () => (await import('./commands/serve/serve.ts')).serve());

addUsersCommands(program);
addKeysCommands(program);
addDataCommands(program);

try {
  if (existsSync('.env')) process.loadEnvFile();
  const args = process.argv.slice(2);
  await program.parseAsync(args.length > 0 ? args : ['serve'], { from: 'user' });
} catch (error) {
  exitFor(error);
}
