import { excludeOthers } from '../../db/migrate.ts';
import type { Db } from '../../db/schema.ts';
import type { Config } from '../../shared/config/config.ts';
import { type Context, transact } from '../../shared/context.ts';
import { OperatorError } from '../../shared/errors.ts';
import type { Feature } from '../../shared/feature.ts';
import { listEventTypes } from '../events/emit.ts';

const matches = (pattern: string, type: string): boolean =>
  pattern.endsWith('*') ? type.startsWith(pattern.slice(0, -1)) : type === pattern;

function patternsOf({ webhookUrl, webhookEvents }: Config): string[] {
  if (webhookUrl === undefined) return [];
  return webhookEvents.length === 0 ? ['*'] : [...new Set(webhookEvents)].sort();
}

async function readStoredPatterns(db: Db): Promise<string[]> {
  const rows = await db.selectFrom('webhookPatterns').selectAll().orderBy('pattern').execute();
  return rows.map(({ pattern }) => pattern);
}

/**
 * The types that are sent, as patterns. A command is often run from a shell that lacks the server's
 * settings, and its changes must reach the receiver all the same.
 */
export const listPatterns = async ({ config, db, cause }: Context): Promise<string[]> =>
  config.webhookUrl === undefined && cause?.actor.type === 'command_line'
    ? readStoredPatterns(db)
    : patternsOf(config);

export const isSubscribed = async (ctx: Context, type: string): Promise<boolean> =>
  (await listPatterns(ctx)).some((pattern) => matches(pattern, type));

/** Call it when a server starts. It writes only if the settings have changed. */
export async function storePatterns(ctx: Context): Promise<void> {
  const patterns = patternsOf(ctx.config);
  if ((await readStoredPatterns(ctx.db)).join() === patterns.join()) return;
  await transact(ctx, async ({ db }) => {
    await excludeOthers(db, 'foyer webhook patterns');
    await db.deleteFrom('webhookPatterns').execute();
    for (const pattern of patterns)
      await db.insertInto('webhookPatterns').values({ pattern }).execute();
  }).catch((err: unknown) =>
    ctx.log.warn({ err }, 'The webhook types were not stored for commands'),
  );
}

/** The manifest cannot check this, because features add types, and it must not load their code. */
export function requireKnownTypes({ webhookEvents }: Config, features: Feature[]): void {
  const types = listEventTypes(features);
  const unknown = webhookEvents.find((pattern) => !types.some((type) => matches(pattern, type)));
  if (unknown === undefined) return;
  const groupOf = (type: string): string => type.replace(/\..*/, '.*');
  const related = types.filter((type) => groupOf(type) === groupOf(unknown));
  const choices = related.length > 0 ? related : [...new Set(types.map(groupOf))];
  throw new OperatorError(
    `WEBHOOK_EVENTS has ${unknown}, which matches no event type: choose from ${choices.join(', ')}.`,
  );
}
