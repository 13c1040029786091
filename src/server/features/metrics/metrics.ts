import { createServer, type Server } from 'node:http';
import { collectDefaultMetrics, Counter, Gauge, Histogram, register } from 'prom-client';
import type { Context } from '../../shared/context.ts';
import type { Api } from '../../shared/http/api.ts';
import { type Instant, SECOND } from '../../shared/time.ts';
import { hashesWaiting } from '../auth/hashing.ts';
import { senderOf } from '../webhooks/activation.ts';
import { measureMailQueue, measureWebhooks, type QueueSize } from './metrics.queries.ts';

const METHODS = new Set(['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']);

const counter = (name: string, help: string, byReason: Record<string, number>): Counter =>
  new Counter({
    name: `foyer_${name}_total`,
    help,
    labelNames: ['reason'],
    collect() {
      this.reset();
      for (const [reason, count] of Object.entries(byReason)) this.inc({ reason }, count);
    },
  });

const gauge = (name: string, help: string): Gauge => new Gauge({ name: `foyer_${name}`, help });

const ageOf = ({ since }: QueueSize, now: Instant): number =>
  since === null ? 0 : (now - since) / SECOND;

/** Labels hold the route's pattern and never its URL, so callers cannot add series. */
function timeRequests(app: Api): void {
  const durations = new Histogram({
    name: 'foyer_http_request_duration_seconds',
    help: 'Time taken to answer a request',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.001, 0.005, 0.025, 0.1, 0.25, 1, 5],
  });
  app.addHook('onResponse', ({ method, routeOptions }, reply, done) => {
    const labels = {
      method: METHODS.has(method) ? method : 'other',
      route: routeOptions.url ?? 'none',
      status: reply.statusCode,
    };
    durations.observe(labels, reply.elapsedTime / SECOND);
    done();
  });
}

/** The courier keeps the counts itself, so that it works without this library. */
function countMails({ courier: { counts } }: Context): void {
  counter(
    'mail_failures',
    'Attempts to send a mail that failed, and will be repeated',
    counts.failed,
  );
  counter('mails_dropped', 'Mails that left the queue unsent', counts.dropped);
}

/** Returns a function that updates the gauges. While webhooks are off, there are none. */
function watchWebhooks(ctx: Context): (() => Promise<void>) | undefined {
  const sender = senderOf(ctx);
  if (!sender) return undefined;
  counter('webhook_failures', 'Attempts to deliver a webhook that failed', sender.failures);
  const queued = gauge('webhooks_queued', 'Webhooks that are pending');
  const age = gauge('oldest_webhook_age_seconds', 'How long the oldest of them has waited');
  const givenUp = gauge('webhooks_failed', 'Webhooks that were given up, and can still be retried');

  return async () => {
    const pending = await measureWebhooks(ctx.db, 'pending');
    queued.set(pending.length);
    age.set(ageOf(pending, ctx.clock.now()));
    givenUp.set((await measureWebhooks(ctx.db, 'failed')).length);
  };
}

/** Creates the gauges, and returns a function that updates them. */
function watchQueues(ctx: Context): () => Promise<void> {
  const { db, clock } = ctx;
  const updateWebhooks = watchWebhooks(ctx);
  const hashes = gauge('password_hashes_waiting', 'Password hashes that wait for a thread');
  const mails = gauge('mails_queued', 'Mails that no instance has sent yet');
  const mailAge = gauge('oldest_mail_age_seconds', 'How long the oldest of them has waited');
  const database = gauge('database_up', '1 if the database answered this scrape');

  return async () => {
    hashes.set(hashesWaiting());
    const queue = await measureMailQueue(db).catch(() => undefined);
    database.set(queue ? 1 : 0);
    if (!queue) return;
    mails.set(queue.length);
    mailAge.set(ageOf(queue, clock.now()));
    await updateWebhooks?.();
  };
}

/** Call it before the app listens. Returns an HTTP server for `/metrics`, not yet listening. */
export function measure(app: Api, ctx: Context): Server {
  collectDefaultMetrics();
  timeRequests(app);
  countMails(ctx);
  const updateGauges = watchQueues(ctx);

  return createServer(async ({ url = '' }, response) => {
    if (url.split('?')[0] !== '/metrics') return void response.writeHead(404).end();
    try {
      await updateGauges();
      const text = await register.metrics();
      response.writeHead(200, { 'content-type': register.contentType }).end(text);
    } catch (err) {
      ctx.log.error({ err }, 'A scrape failed');
      response.writeHead(500).end();
    }
  });
}
