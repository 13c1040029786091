import { type Command, Option } from 'commander';
import type { DeliveryStatus } from '../../../contract/webhooks.ts';
import { type Format, jsonOption } from '../output.ts';
import type { ListFlags } from './list.ts';

const STATUSES: DeliveryStatus[] = ['pending', 'delivered', 'failed'];

export function addWebhooksCommands(program: Command): void {
  const webhooks = program.command('webhooks').description('list and retry webhook deliveries');

  webhooks
    .command('list')
    .description('list the deliveries, newest first')
    .addOption(new Option('--status <status>', 'only those with this status').choices(STATUSES))
    .addOption(jsonOption())
    .action(async (flags: ListFlags) => (await import('./list.ts')).list(flags));

  const retry = webhooks
    .command('retry')
    .description('have the running server try a pending or failed delivery now')
    .argument('[id]', "the delivery's id, which is its webhook-id")
    .option('--all', 'retry every delivery that is pending or was given up')
    .option('--all-failed', 'retry every delivery that was given up')
    .addOption(jsonOption())
    .action(
      async (id: string | undefined, flags: Format & { all?: boolean; allFailed?: boolean }) => {
        if ([id, flags.all, flags.allFailed].filter(Boolean).length !== 1) {
          retry.error('error: give one of an id, --all and --all-failed');
        }
        const { retryOne, retryAll } = await import('./retry.ts');
        await (id
          ? retryOne(id, flags)
          : retryAll(flags.all ? ['pending', 'failed'] : ['failed'], flags));
      },
    );
}
