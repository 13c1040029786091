import type { Context } from '../../shared/context.ts';
import type { Api } from '../../shared/http/api.ts';
import type { Sender } from './sender.ts';

/** Keyed by the courier, which a server's context shares with its transactions and other copies. */
const senders = new WeakMap<Context['courier'], Sender>();

/** A command has no sender, and neither has a server whose webhooks are off. */
export const senderOf = ({ courier }: Context): Sender | undefined => senders.get(courier);

/** Sends webhooks for as long as the server runs. While they are off, it loads nothing. */
export async function activate(app: Api, ctx: Context): Promise<void> {
  const { webhookUrl: url, webhookKeys: keys } = ctx.config;
  if (!url || !keys) return;
  const sender = (await import('./sender.ts')).createSender(ctx, { url, keys });
  senders.set(ctx.courier, sender);
  app.addHook('onReady', () => sender.start());
  app.addHook('onClose', () => sender.stop());
}
