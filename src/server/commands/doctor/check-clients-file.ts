import { getAccount } from '../../features/accounts/accounts.queries.ts';
import { readClients } from '../../features/oauth/clients/file/read-clients.ts';
import { unknownOffers } from '../../features/oauth/clients/unknown-offers.ts';
import type { Config } from '../../shared/config/config.ts';
import { type Finding, passed, warning } from '../../shared/finding.ts';
import { readStoredData } from './stored-data.ts';

const SETTING = 'OAUTH_CLIENTS_FILE';

/** A scope or a resource that does not exist gives its client nothing, so it is only a warning. */
export function checkClientsFile(config: Config, path: string): Finding[] {
  const clients = [...readClients(path).values()];
  const warnings = clients.flatMap((client) =>
    Object.entries(unknownOffers(config, client)).flatMap(([key, messages]) =>
      messages.map((message) => warning(SETTING, `Client "${client.id}", ${key}: ${message}`)),
    ),
  );
  const count = `${clients.length} client${clients.length === 1 ? '' : 's'}`;
  return [passed(SETTING, `The file is valid, and has ${count}.`), ...warnings];
}

/** Start-up does not check these, so that deleting an account cannot keep Foyer from starting. */
export async function checkClientAccounts(config: Config, path: string): Promise<Finding[]> {
  const findings: Finding[] = [];
  await readStoredData(config, async (db) => {
    for (const { id, account } of readClients(path).values()) {
      if (!account || (config.accounts && (await getAccount(db, account)))) continue;
      const problem = config.accounts ? 'does not exist' : 'is hidden by ACCOUNTS=off';
      const message = `The account of the client "${id}" ${problem}, so nobody can log in to it.`;
      findings.push(warning(SETTING, message));
    }
  });
  return findings;
}
