import { openConnection, type Reply } from './connection.ts';

/** A request, and a text that only the correct reply contains. */
export interface Call {
  request: Buffer;
  expected: string | RegExp;
}

export interface Traffic {
  origin: string;
  /** Cycles through the calls. A later round continues where the previous one stopped. */
  next: () => Call;
}

export interface Outcome {
  perSecond: number;
  /** The latency of each call, in milliseconds. */
  latencies: number[];
  /** The share of one core that this process used. */
  busy: number;
}

export function trafficOf(origin: string, calls: Call[]): Traffic {
  let sent = 0;
  return { origin, next: () => calls[sent++ % calls.length]! };
}

function check(reply: Reply, { expected }: Call): Reply {
  const found =
    typeof expected === 'string' ? reply.body.includes(expected) : expected.test(reply.body);
  if (reply.status === 200 && found) return reply;
  throw new Error(`Expected 200 with ${expected}, but got ${reply.status} ${reply.body}`);
}

/** Runs each worker again and again until the time is up, and times every run. */
async function keepBusy(workers: (() => Promise<unknown>)[], seconds: number): Promise<Outcome> {
  const latencies: number[] = [];
  const [start, cpuBefore] = [performance.now(), process.cpuUsage()];
  await Promise.all(
    workers.map(async (work) => {
      for (let sent = performance.now(); sent < start + seconds * 1000; sent = performance.now()) {
        await work();
        latencies.push(performance.now() - sent);
      }
    }),
  );
  const [elapsed, { user, system }] = [performance.now() - start, process.cpuUsage(cpuBefore)];
  const busy = (user + system) / 1000 / elapsed;
  return { perSecond: (latencies.length / elapsed) * 1000, latencies, busy };
}

/** Opens a connection to each of the origins, which may repeat. */
async function withSenders<T>(
  origins: string[],
  use: (senders: ((call: Call) => Promise<Reply>)[]) => Promise<T>,
): Promise<T> {
  const connections = await Promise.all(origins.map(openConnection));
  try {
    return await use(
      connections.map(
        ({ send }) =>
          async (call) =>
            check(await send(call.request), call),
      ),
    );
  } finally {
    connections.forEach(({ close }) => close());
  }
}

/** Each connection sends a call as soon as its last one is answered. Rejects on a wrong reply. */
export const load = (
  { origin, next }: Traffic,
  connections: number,
  seconds: number,
): Promise<Outcome> =>
  withSenders(Array(connections).fill(origin), (senders) =>
    keepBusy(
      senders.map((send) => () => send(next())),
      seconds,
    ),
  );

/** Sends one call at a time, to each server in turn, and returns each server's latencies. */
export async function interleave(traffics: Traffic[], seconds: number): Promise<number[][]> {
  const origins = traffics.map(({ origin }) => origin);
  const { latencies } = await withSenders(origins, (senders) => {
    let sent = 0;
    const sendNext = (turn: number) => senders[turn]!(traffics[turn]!.next());
    return keepBusy([() => sendNext(sent++ % traffics.length)], seconds);
  });
  return traffics.map((_, turn) => latencies.filter((_, call) => call % traffics.length === turn));
}

/** Sends each call once, untimed, and returns the replies in order. */
export async function sendAll(origin: string, calls: Call[]): Promise<Reply[]> {
  const replies: Reply[] = [];
  const unsent = calls.entries();
  await withSenders(Array(8).fill(origin), (senders) =>
    Promise.all(
      senders.map(async (send) => {
        for (const [index, call] of unsent) replies[index] = await send(call);
      }),
    ),
  );
  return replies;
}
