import { type Command, InvalidArgumentError } from 'commander';
import { API_KEY_MAX_DAYS } from '../../../contract/api-keys.limits.ts';
import { announceNewData } from '../announce-new-data.ts';
import { type Format, jsonOption } from '../output.ts';
import type { CreateFlags } from './manage.ts';

function days(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= API_KEY_MAX_DAYS) return Number(text);
  throw new InvalidArgumentError(`Give a whole number of days, from 1 to ${API_KEY_MAX_DAYS}.`);
}

export function addApiKeysCommands(program: Command): void {
  const apiKeys = program
    .command('api-keys')
    .description('create, list and revoke keys for the management API');

  apiKeys
    .command('create')
    .description('make a key, and print it this once')
    .argument('<name>', 'what the audit log calls it, such as the program that will use it')
    .option('--read-only', 'allow only GET and HEAD')
    .option('--expires-in <days>', 'stop working after so many days', days)
    .addOption(jsonOption())
    .hook('preAction', announceNewData)
    .action(async (name: string, flags: CreateFlags) =>
      (await import('./manage.ts')).create(name, flags),
    );

  apiKeys
    .command('list')
    .description('list the keys, newest first')
    .addOption(jsonOption())
    .action(async (format: Format) => (await import('./manage.ts')).list(format));

  apiKeys
    .command('revoke')
    .description('delete a key, which stops working at once')
    .argument('<name>', "the key's name")
    .addOption(jsonOption())
    .action(async (name: string, format: Format) =>
      (await import('./manage.ts')).revoke(name, format),
    );
}
