import { once } from 'node:events';
import { connect, isIP } from 'node:net';
import { connect as connectTls } from 'node:tls';
import { codeOf } from '../../db/errors.ts';
import { listPendingMigrations } from '../../db/migrate.ts';
import { features } from '../../features.ts';
import { listWebhookProblems } from '../../features/webhooks/health.ts';
import { isTlsFailure } from '../../features/webhooks/post.ts';
import { requireKnownTypes } from '../../features/webhooks/subscription.ts';
import type { Config } from '../../shared/config/config.ts';
import { failed, type Finding, passed, warning } from '../../shared/finding.ts';
import { SECOND } from '../../shared/time.ts';
import { readStoredData } from './stored-data.ts';

const SETTING = 'WEBHOOK_URL';
const PATIENCE = 10 * SECOND;

export function checkWebhookEvents(config: Config): Finding[] {
  requireKnownTypes(config, features);
  if (config.webhookUrl) return [];
  return [warning('WEBHOOK_EVENTS', 'It has no effect without WEBHOOK_URL and WEBHOOK_SECRET.')];
}

/** Connects, but sends no request: the receiver could take a made-up event for a real one. */
export async function checkReceiver({ protocol, hostname, port, origin }: URL): Promise<Finding> {
  const host = hostname.replace(/^\[|\]$/g, '');
  const isTls = protocol === 'https:';
  const socket = isTls
    ? connectTls({ host, port: Number(port || 443), servername: isIP(host) ? undefined : host })
    : connect({ host, port: Number(port || 80) });
  try {
    const signal = AbortSignal.timeout(PATIENCE);
    await once(socket, isTls ? 'secureConnect' : 'connect', { signal });
    const how = isTls ? 'with TLS' : 'without encryption';
    return passed(SETTING, `${origin} accepts connections, ${how}. No event was sent.`);
  } catch (error) {
    const code = codeOf(error).replace('ABORT_ERR', 'ETIMEDOUT');
    const mend = isTlsFailure(error)
      ? "check the URL's scheme and host, or name the certificate of its CA in NODE_EXTRA_CA_CERTS"
      : "check that the receiver runs, and the URL's host and port";
    return failed(SETTING, `The connection to ${origin} failed (${code}): ${mend}.`);
  } finally {
    socket.destroy();
  }
}

export async function checkDeliveries(config: Config): Promise<Finding[]> {
  const problems = await readStoredData(config, async (db) =>
    (await listPendingMigrations(db)).length > 0 ? [] : listWebhookProblems(db, Date.now()),
  );
  return (problems ?? []).map(({ code, since }) =>
    warning(
      SETTING,
      code === 'webhooks_failed'
        ? `Deliveries since ${since} were given up. Mend the receiver, and run "foyer webhooks retry --all-failed".`
        : `Deliveries since ${since} are waiting. "foyer webhooks list --status pending" shows why.`,
    ),
  );
}
