import { listDatabaseWarnings } from './db/check-database.ts';
import { requireDataFolder } from './db/data-folder.ts';
import { requireApiKey, sentApiKey } from './features/api-keys/authenticate-key.ts';
import { requireTokenActor } from './features/auth/authenticate.ts';
import type { Context } from './shared/context.ts';
import { createContext, type Dependencies } from './shared/create-context.ts';
import type { Api } from './shared/http/api.ts';
import { parseBodies } from './shared/http/bodies.ts';
import { checkRequests } from './shared/http/checks.ts';
import { describeRoutes } from './shared/http/openapi.ts';
import { createServer } from './shared/http/server.ts';
import { refuseUnknownRoutes } from './shared/http/unknown-routes.ts';
import { createJob, type Job } from './shared/job.ts';
import { prune } from './shared/prune.ts';
import { MINUTE } from './shared/time.ts';

export type App = Api & { context: Context; pruner: Job };

async function addApi(api: Api, ctx: Context): Promise<void> {
  await describeRoutes(api, ctx.config);
  parseBodies(api);
  checkRequests(api, async (request) => {
    const key = sentApiKey(request);
    if (key) request.apiKey = await requireApiKey(ctx, request, key);
    else request.actor = await requireTokenActor(ctx, request);
  });
  if (ctx.config.botCheck) {
    (await import('./features/bot-check/guard-routes.ts')).guardRoutes(api, ctx);
  }
  const features = await ctx.features();
  for (const feature of features) await feature.apiRoutes?.(api, ctx, features);
  refuseUnknownRoutes(api);
}

/** Builds the whole server, and does not listen. Closing it leaves `db` open. */
export async function buildApp(dependencies: Dependencies): Promise<App> {
  requireDataFolder(dependencies.config);
  const context = await createContext(dependencies);
  for (const { setting, message } of await listDatabaseWarnings(context.db, context.config)) {
    context.log.warn({ setting }, message);
  }
  const features = await context.features();
  const app = await createServer(context);
  await app.register((api: Api) => addApi(api, context), { prefix: '/api' });
  for (const feature of features) await feature.routes?.(app, context, features);

  const pruner = createJob('Pruning', 10 * MINUTE, context.log, (stopping) =>
    prune(context, features, stopping),
  );
  const jobs = [context.courier, pruner];
  app.addHook('onReady', () => jobs.forEach((job) => job.start()));
  app.addHook('onClose', () => Promise.all(jobs.map((job) => job.stop())));
  return Object.assign(app, { context, pruner });
}
