import { type Command, InvalidArgumentError, Option } from 'commander';
import { jsonOption } from '../output.ts';
import type { RotateFlags } from './rotate.ts';

function seconds(text: string): number {
  if (/^\d{1,7}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number of seconds, such as 600.');
}

export function addKeysCommands(program: Command): void {
  program
    .command('keys')
    .description('manage the keys that sign tokens')
    .command('rotate')
    .description('sign with a new key; nobody is logged out')
    .option('--delay <seconds>', 'publish the new key now, and sign with it only later', seconds)
    .addOption(new Option('--revoke', 'refuse the old keys from now on').conflicts('delay'))
    .addOption(jsonOption())
    .action(async (flags: RotateFlags) => (await import('./rotate.ts')).rotate(flags));
}
