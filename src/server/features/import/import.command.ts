import { Command } from 'commander';
import type { Flags } from './import-file.ts';

export const importCommand = new Command('import')
  .description(
    'add users, with their password hashes, from a FOSUserBundle table or other CSV or JSON',
  )
  .argument('<file>', 'a file with username, email and password columns')
  .option('--dry-run', 'check the file and report, but save nothing')
  .option('--skip-bad-rows', 'import the good rows even if there are bad ones')
  .option('--encoding <name>', "the file's encoding, such as windows-1250, if it cannot be told")
  .action(async (path: string, flags: Flags) => {
    // Loaded here, so that other commands do not pay for the parsers.
    const { importFile } = await import('./import-file.ts');
    await importFile(path, flags);
  });
