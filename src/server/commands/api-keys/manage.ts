import type { ApiKey } from '../../../contract/api-keys.ts';
import { COMMAND_LINE } from '../../features/admin/operator.ts';
import { getApiKeyByName, pageApiKeys } from '../../features/api-keys/api-keys.queries.ts';
import {
  apiKeyView,
  createApiKey,
  revokeApiKey,
} from '../../features/api-keys/api-keys.service.ts';
import { withContext } from '../../shared/with-context.ts';
import { withExistingData } from '../existing-data.ts';
import { NotFound } from '../exit.ts';
import { type Format, printable, report } from '../output.ts';
import { printList } from '../print-list.ts';

export interface CreateFlags extends Format {
  readOnly?: boolean;
  expiresIn?: number;
}

export async function create(name: string, flags: CreateFlags): Promise<void> {
  const wanted = { name, readOnly: flags.readOnly, expiresInDays: flags.expiresIn };
  const created = await withContext((ctx) => createApiKey(ctx, COMMAND_LINE, wanted));
  report(
    flags,
    created,
    `Created the API key "${created.name}".`,
    `key: ${created.key}`,
    'Store it now: it is not shown again. Send it to /api/admin as a bearer token.',
  );
}

const cellsOf = ({ name, readOnly, createdBy, ...times }: ApiKey): string[] => [
  name,
  readOnly ? 'read-only' : 'read-write',
  `created ${times.createdAt.slice(0, 10)}`,
  times.expiresAt ? `valid until ${times.expiresAt.slice(0, 10)}` : 'never expires',
  times.lastUsedAt ? `last used ${times.lastUsedAt.slice(0, 10)}` : 'never used',
  createdBy ? `by ${createdBy.username}` : 'from the command line',
];

export const list = (format: Format): Promise<void> =>
  withExistingData(({ db }) =>
    printList(
      format,
      async (query) => {
        const { items, next } = await pageApiKeys(db, query);
        return { items: items.map(apiKeyView), next };
      },
      cellsOf,
    ),
  );

export const revoke = (name: string, format: Format): Promise<void> =>
  withExistingData(async (ctx) => {
    const key = await getApiKeyByName(ctx.db, name);
    if (!key) throw new NotFound(`No API key has the name "${printable(name)}".`);
    await revokeApiKey(ctx, COMMAND_LINE, key.id);
    report(format, { id: key.id, name: key.name }, `Revoked the API key "${key.name}".`);
  });
