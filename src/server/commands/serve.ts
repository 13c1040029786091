import { buildApp } from '../app.ts';
import { openDatabase } from '../db/connection.ts';
import { codeOf } from '../db/errors.ts';
import type { Config } from '../shared/config/config.ts';
import { OperatorError } from '../shared/errors.ts';

function explainListenError(error: unknown, { host, port }: Config): unknown {
  const reason = {
    EADDRINUSE: `Port ${port} is in use. Stop what is using it, or set PORT to another.`,
    EACCES: `This user may not listen on port ${port}. Set PORT to 1024 or above.`,
    EADDRNOTAVAIL: `HOST must be an address of this machine, which ${host} is not.`,
    ENOTFOUND: `HOST must be an address of this machine, which ${host} is not.`,
  }[codeOf(error)];
  return reason ? new OperatorError(reason) : error;
}

export async function serve(config: Config): Promise<void> {
  const db = await openDatabase(config);
  const app = await buildApp({ config, db });
  await app.listen({ host: config.host, port: config.port }).catch((error: unknown) => {
    throw explainListenError(error, config);
  });
  console.log(`${config.appName} is ready at ${config.publicUrl}`);

  async function shutDown(): Promise<void> {
    await app.close();
    await db.destroy();
    process.exit();
  }
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void shutDown());
}
