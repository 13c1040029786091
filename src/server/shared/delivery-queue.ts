import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Expression, sql, type SqlBool } from 'kysely';
import type { Logger } from 'pino';
import { meetsRow } from '../db/changes.ts';
import { isDiskFull, isUnavailable } from '../db/errors.ts';
import type { Db, Row, Tables } from '../db/schema.ts';
import { createJob, type Job } from './job.ts';
import { type Clock, type Instant, MINUTE, SECOND } from './time.ts';

interface Queued {
  id: string;
  attempts: number;
  /**
   * When the next attempt is due. During an attempt, it is when the claim on the row ends. A row
   * that is finished, and kept, has null.
   */
  sendAt: Instant | null;
}

type QueueTable = {
  [Name in keyof Tables]: Tables[Name] extends Queued ? Name : never;
}[keyof Tables];

/** `done` deletes the row, whether it was delivered or given up. */
export type Outcome = 'done' | 'retry';

/** The outcome for a queue that keeps its rows. They are written in place of the claim. */
export type Changes<Table extends QueueTable> = Partial<Row<Table>> & Pick<Queued, 'sendAt'>;

interface Queue<Table extends QueueTable> {
  /** For the log, as in "Sending mail". */
  name: string;
  table: Table;
  /** If it is given, rows wait until they meet this condition as well. */
  ready?: Expression<SqlBool>;
  /** Makes one attempt. `signal` aborts it when the server stops. */
  deliver: (row: Row<Table>, signal: AbortSignal) => Promise<Outcome | Changes<Table>>;
  /** How long attempts may go on once the server stops. */
  stopPatience?: number;
  db: Db;
  clock: Clock;
  log: Logger;
}

const AT_ONCE = 5;
/** A delivery that takes longer gives its place to the next, so that slow ones hold nobody up. */
const SLOW_AFTER = 2 * SECOND;
/** Slow deliveries included. By default, Postfix takes 50 connections from one client. */
const MOST_AT_ONCE = 40;
/** A claim is renewed during the delivery, and expires if the instance dies. */
const CLAIM = 20 * SECOND;
/** It leaves time to close the database before the server's shutdown gives up. */
const STOP_PATIENCE = 5 * SECOND;

export const backOff = (attempts: number, longest = 10 * MINUTE): number =>
  Math.min(2 ** attempts * SECOND, longest);

const atMost = (time: number, work: Promise<unknown>): Promise<unknown> =>
  Promise.race([work, sleep(time, undefined, { ref: false })]);

/** Outlasts an outage of the database, because an unchanged row would be delivered again. */
async function settle(
  write: { execute: () => Promise<unknown> },
  signal: AbortSignal,
): Promise<void> {
  for (;;) {
    try {
      await write.execute();
      return;
    } catch (error) {
      if (signal.aborted || !(isUnavailable(error as Error) || isDiskFull(error))) throw error;
      await sleep(SECOND, undefined, { ref: false });
    }
  }
}

/** Claims the row and delivers it. If several instances try at once, only one gets the claim. */
async function attempt<Table extends QueueTable>(
  { table, deliver, db, clock }: Queue<Table>,
  row: Row<Table> & Queued,
  signal: AbortSignal,
): Promise<void> {
  const attempts = row.attempts + 1;
  const update = db.updateTable<QueueTable>(table).where('id', '=', row.id);
  const claim = update
    .set({ attempts, sendAt: clock.now() + CLAIM })
    .where('attempts', '=', row.attempts)
    .where('sendAt', '<=', clock.now());
  if (!(await meetsRow(claim))) return;

  // A late write must neither undo a newer attempt's, nor bring back a row that is finished.
  const whileClaimed = update.where('attempts', '=', attempts).where('sendAt', 'is not', null);
  const postpone = (delay: number): Promise<unknown> =>
    whileClaimed.set({ sendAt: clock.now() + delay }).execute();
  const renewal = setInterval(() => void postpone(CLAIM).catch(() => undefined), CLAIM / 4).unref();
  const outcome = await deliver(row, signal).finally(() => clearInterval(renewal));
  if (outcome === 'retry') await postpone(backOff(attempts));
  else if (outcome === 'done') {
    await settle(db.deleteFrom<QueueTable>(table).where('id', '=', row.id), signal);
  } else await settle(whileClaimed.set(outcome as Partial<Queued>), signal);
}

/**
 * Creates the job that delivers a table's rows at least once, several at a time and with back-off.
 * It runs when woken, and every two seconds to pick up retries and other instances' rows.
 */
export function createDeliveryQueue<Table extends QueueTable>(queue: Queue<Table>): Job {
  const {
    name,
    table,
    ready = sql.lit(true),
    stopPatience = STOP_PATIENCE,
    db,
    clock,
    log,
  } = queue;
  const running = new Map<string, Promise<unknown>>();
  const places = new Set<Promise<unknown>>();
  let hasFailed = false;
  const cutOff = new AbortController();
  setMaxListeners(MOST_AT_ONCE, cutOff.signal);
  const allEnded = (): Promise<unknown> => Promise.all(running.values());

  function begin(row: Row<Table> & Queued): void {
    const delivery = attempt(queue, row, cutOff.signal)
      .catch((err: unknown) => {
        hasFailed = true;
        log.error({ err }, `${name} failed`);
      })
      .finally(() => running.delete(row.id));
    running.set(row.id, delivery);
    const place = atMost(SLOW_AFTER, delivery).finally(() => places.delete(place));
    places.add(place);
  }

  async function beginDue(stopping: AbortSignal): Promise<void> {
    hasFailed = false;
    // A row that could not be claimed is still due, so the loop would spin while writes fail.
    while (!stopping.aborted && !hasFailed) {
      const room = Math.min(AT_ONCE - places.size, MOST_AT_ONCE - running.size);
      if (room <= 0) {
        await Promise.race(places.size > 0 ? places : running.values());
        continue;
      }
      const due = await db
        .selectFrom<QueueTable>(table)
        .selectAll()
        .where('sendAt', '<=', clock.now())
        .where(ready)
        .$if(running.size > 0, (query) => query.where('id', 'not in', [...running.keys()]))
        .orderBy('sendAt')
        .limit(room)
        .execute();
      if (stopping.aborted) return;
      for (const row of due) begin(row as Row<Table> & Queued);
      if (due.length < room) return;
    }
  }

  const job = createJob(name, 2 * SECOND, log, beginDue);
  return {
    ...job,
    /** Resolves when every row that is due has had its attempt. */
    async run() {
      await Promise.all([job.run(), allEnded()]);
      // An attempt that was under way may have left its row due again.
      await job.run();
      await allEnded();
    },
    async stop() {
      const stopped = job.stop();
      await atMost(stopPatience, allEnded());
      cutOff.abort();
      await Promise.all([stopped, atMost(SECOND, allEnded())]);
    },
  };
}
