#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { Command } from 'commander';
import { isUnavailable } from './db/errors.ts';
import { importCommand } from './features/import/import.command.ts';
import { loadConfig } from './shared/config/config.ts';
import { OperatorError } from './shared/errors.ts';
import { version } from './shared/version.ts';

const program = new Command('foyer')
  .description(
    'Sign-up, login, profile and shared accounts. Settings come from the environment or .env.',
  )
  .version(version);

program
  .command('serve', { isDefault: true })
  .description('serve the API and the pages (the default command)')
  .action(async () => {
    const config = loadConfig(process.env);
    const { serve } = await import('./commands/serve.ts');
    await serve(config);
  });

program.command('users').description('manage users').addCommand(importCommand);

function explain(error: unknown): unknown {
  if (error instanceof OperatorError) return error.message;
  if (error instanceof Error && isUnavailable(error)) {
    return `The database does not answer (${error.message}). Check DATABASE_URL.`;
  }
  return error;
}

try {
  if (existsSync('.env')) process.loadEnvFile();
  await program.parseAsync();
} catch (error) {
  console.error(explain(error));
  process.exit(1);
}
