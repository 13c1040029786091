import type { Command } from 'commander';
import type { EventFilter } from '../../../contract/events.ts';
import { type Format, jsonOption } from '../output.ts';

const addFilters = (command: Command): Command =>
  command
    .option('--user <user>', 'only this subject or actor: an id, a username or an email')
    .option('--type <type>', 'only this type, such as user.created')
    .option('--since <time>', 'from this day (UTC) or time, as in 2026-03-31T09:30:00Z')
    .option('--until <time>', 'before this day (UTC) or time');

export function addEventsCommands(program: Command): void {
  const events = program.command('events').description('read the audit log');

  addFilters(events.command('list'))
    .description('list events, newest first')
    .addOption(jsonOption())
    .action(async (flags: EventFilter & Format) => (await import('./list.ts')).list(flags));

  addFilters(events.command('export'))
    .description('print events as CSV, newest first')
    .action(async (filter: EventFilter) => (await import('./export.ts')).printCsv(filter));
}
