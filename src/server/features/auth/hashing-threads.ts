// On libuv's pool, a thread that has finished a hash stands idle until the event loop hands it the
// next. These threads each have their next call in hand, and give way to the event loop.
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { MessageChannel, type MessagePort, Worker } from 'node:worker_threads';
import type * as Argon2 from '@node-rs/argon2';
import type * as Bcrypt from '@node-rs/bcrypt';

interface Call {
  id: number;
  library: string;
  name: string;
  args: unknown[];
}
type Answer = { value: unknown } | { error: unknown };
type Library = Record<string, (...args: unknown[]) => unknown>;

interface Thread {
  worker: Worker;
  /** Not the worker's own port, on which Node and preloaded modules may also speak. */
  port: MessagePort;
  calls: Map<number, { weight: number; settle: (answer: Answer) => void }>;
}

/** One for each core. Each holds a hash's memory, so beyond three the operator has to ask. */
export const THREADS = Math.max(
  1,
  Math.min(availableParallelism(), Number(process.env.UV_THREADPOOL_SIZE ?? 4) - 1),
);
/** An imported hash may take seconds, so a call waits behind one only if every thread has one. */
const IMPORTED = 1000;

const threads = new Set<Thread>();
let lastId = 0;

/** A thread gets this as text, so it can use nothing else from this file. */
function answerCalls(load: (name: string) => unknown): void {
  const port = (load('node:worker_threads') as { workerData: MessagePort }).workerData;
  const os = load('node:os') as typeof import('node:os');
  try {
    // Elsewhere this would lower the whole process. Five steps leave a quarter of a contested core.
    if (process.platform === 'linux') os.setPriority(Math.min(os.getPriority() + 5, 19));
  } catch {
    // A sandbox may forbid it, which only slows other requests down during a flood.
  }
  port.on('message', ({ id, library, name, args }: Call) => {
    try {
      port.postMessage({ id, value: (load(library) as Library)[name]!(...args) });
    } catch (error) {
      port.postMessage({ id, error });
    }
  });
}

function startThread(): Thread {
  const { port1: port, port2 } = new MessageChannel();
  const options = { eval: true, execArgv: [], workerData: port2, transferList: [port2] };
  const worker = new Worker(`(${String(answerCalls)})(require)`, options);
  const thread: Thread = { worker, port, calls: new Map() };
  let error: unknown = new Error('A hashing thread was stopped.');

  port.on('message', (answer: Answer & Pick<Call, 'id'>) => {
    thread.calls.get(answer.id)?.settle(answer);
    thread.calls.delete(answer.id);
    if (thread.calls.size === 0) worker.unref();
  });
  port.unref();
  worker.on('error', (cause) => (error = cause));
  worker.on('exit', () => {
    threads.delete(thread);
    for (const { settle } of thread.calls.values()) settle({ error });
  });
  threads.add(thread);
  return thread;
}

const loadOf = ({ calls }: Thread): number =>
  [...calls.values()].reduce((sum, { weight }) => sum + weight, 0);

/** The least busy. Another starts only when all have work, so a quiet server keeps just one. */
function chooseThread(): Thread {
  const [best] = [...threads].sort((one, other) => loadOf(one) - loadOf(other));
  return best && (best.calls.size === 0 || threads.size >= THREADS) ? best : startThread();
}

/** Makes a package's blocking function into one that runs on a hashing thread. */
function onThread<Blocking extends (...args: never[]) => unknown>(
  packageName: string,
  name: string,
  weight = 1,
): (...args: Parameters<Blocking>) => Promise<ReturnType<Blocking>> {
  const library = createRequire(import.meta.url).resolve(packageName);
  return async (...args) => {
    const { worker, port, calls } = chooseThread();
    const id = (lastId += 1);
    port.postMessage({ id, library, name, args } satisfies Call);
    worker.ref();
    const answer = await new Promise<Answer>((settle) => calls.set(id, { weight, settle }));
    if ('error' in answer) throw answer.error;
    return answer.value as ReturnType<Blocking>;
  };
}

export const hashArgon2 = onThread<typeof Argon2.hashSync>('@node-rs/argon2', 'hashSync');
export const verifyArgon2 = onThread<typeof Argon2.verifySync>('@node-rs/argon2', 'verifySync');
export const verifyImported = {
  argon2: onThread<typeof Argon2.verifySync>('@node-rs/argon2', 'verifySync', IMPORTED),
  bcrypt: onThread<typeof Bcrypt.verifySync>('@node-rs/bcrypt', 'verifySync', IMPORTED),
};

/** Frees the threads' memory. Calls under way fail, and a later one starts a thread again. */
export async function stopThreads(): Promise<void> {
  await Promise.all([...threads].map(({ worker }) => worker.terminate()));
}
