import { once } from 'node:events';
import { type App, buildApp } from '../../app.ts';
import { openDatabase } from '../../db/connection.ts';
import { codeOf } from '../../db/errors.ts';
import { logBucketFailure } from '../../features/files/open-store.ts';
import { issueSetupLink } from '../../features/setup/setup-links.ts';
import { loadConfig } from '../../shared/config/config.ts';
import { OperatorError } from '../../shared/errors.ts';
import { recoverFromRestore } from '../../shared/restore/recover.ts';
import { shutDownOnSignal } from './shutdown.ts';

const explainListenError =
  (host: string, setting: string, port: number) =>
  (error: unknown): never => {
    const reason = {
      EADDRINUSE: `Port ${port} is in use. Stop what is using it, or set ${setting} to another.`,
      EACCES: `This user may not listen on port ${port}. Set ${setting} to 1024 or above.`,
      EADDRNOTAVAIL: `HOST must be an address of this machine, which ${host} is not.`,
      ENOTFOUND: `HOST must be an address of this machine, which ${host} is not.`,
    }[codeOf(error)];
    throw reason ? new OperatorError(reason) : error;
  };

async function serveMetrics(app: App, host: string, port: number): Promise<void> {
  const { measure } = await import('../../features/metrics/metrics.ts');
  const server = measure(app, app.context).listen(port, host);
  await once(server, 'listening').catch(explainListenError(host, 'METRICS_PORT', port));
}

/** The link is a secret, so it is printed and never logged. Foyer can serve without it. */
async function setupLines({ context }: App): Promise<string[]> {
  try {
    const link = await issueSetupLink(context);
    return link ? [`To create the first admin, open this link within an hour: ${link}`] : [];
  } catch (err) {
    context.log.warn({ err }, 'No setup link was stored. Make an admin with "foyer users create".');
    return [];
  }
}

export async function serve(): Promise<void> {
  const config = loadConfig(process.env);
  const { host, port, metricsPort } = config;
  await recoverFromRestore(config.dataDir);
  const app = await buildApp({ config, db: await openDatabase(config) });
  // Before listening, or an early sign-up would leave the operator without a link.
  const setup = await setupLines(app);
  if (metricsPort) await serveMetrics(app, host, metricsPort);
  await app.listen({ host, port }).catch(explainListenError(host, 'PORT', port));
  shutDownOnSignal(app);
  console.log([`${config.appName} is ready at ${config.publicUrl}`, ...setup].join('\n'));
  await logBucketFailure(app.context);
}
