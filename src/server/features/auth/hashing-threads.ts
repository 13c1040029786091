// On libuv's pool, a thread that has finished a hash stands idle until the event loop hands it the
// next. These threads each have their next call in hand, and give way to the event loop.
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type * as Argon2 from '@node-rs/argon2';
import type * as Bcrypt from '@node-rs/bcrypt';

interface Call {
  library: string;
  name: string;
  args: unknown[];
}
type Answer = { value: unknown } | { error: unknown };
type Library = Record<string, (...args: unknown[]) => unknown>;

/** One for each core. Each holds a hash's memory, so beyond three the operator has to ask. */
export const THREADS = Math.max(
  1,
  Math.min(availableParallelism(), Number(process.env.UV_THREADPOOL_SIZE ?? 4) - 1),
);

/** Each thread with those who wait for its answers, which come in the order of the calls. */
const threads = new Map<Worker, ((answer: Answer) => void)[]>();

/** A thread gets this as text, so it can use nothing else from this file. */
function answerCalls(load: (name: string) => unknown): void {
  const { parentPort } = load('node:worker_threads') as typeof import('node:worker_threads');
  const os = load('node:os') as typeof import('node:os');
  try {
    // Elsewhere this would lower the whole process. Five steps leave a quarter of a contested core.
    if (process.platform === 'linux') os.setPriority(Math.min(os.getPriority() + 5, 19));
  } catch {
    // A sandbox may forbid it, which only slows other requests down during a flood.
  }
  parentPort?.on('message', ({ library, name, args }: Call) => {
    try {
      parentPort.postMessage({ value: (load(library) as Library)[name]!(...args) });
    } catch (error) {
      parentPort.postMessage({ error });
    }
  });
}

function startThread(): Worker {
  const thread = new Worker(`(${String(answerCalls)})(require)`, { eval: true, execArgv: [] });
  const waiting: ((answer: Answer) => void)[] = [];
  let error: unknown = new Error('A hashing thread was stopped.');
  threads.set(thread, waiting);
  return thread
    .on('message', (answer: Answer) => {
      waiting.shift()?.(answer);
      if (waiting.length === 0) thread.unref();
    })
    .on('error', (cause) => (error = cause))
    .on('exit', () => {
      threads.delete(thread);
      for (const settle of waiting) settle({ error });
    });
}

/** The least busy. Another starts only when all have work, so a quiet server keeps just one. */
function chooseThread(): Worker {
  const [first] = [...threads].sort(([, one], [, other]) => one.length - other.length);
  return first && (first[1].length === 0 || threads.size >= THREADS) ? first[0] : startThread();
}

/** Makes a package's blocking function into one that runs on a hashing thread. */
function onThread<Blocking extends (...args: never[]) => unknown>(
  packageName: string,
  name: string,
): (...args: Parameters<Blocking>) => Promise<ReturnType<Blocking>> {
  const library = createRequire(import.meta.url).resolve(packageName);
  return async (...args) => {
    const thread = chooseThread();
    thread.postMessage({ library, name, args } satisfies Call);
    thread.ref();
    const answer = await new Promise<Answer>((settle) => threads.get(thread)?.push(settle));
    if ('error' in answer) throw answer.error;
    return answer.value as ReturnType<Blocking>;
  };
}

export const hashArgon2 = onThread<typeof Argon2.hashSync>('@node-rs/argon2', 'hashSync');
export const verifyArgon2 = onThread<typeof Argon2.verifySync>('@node-rs/argon2', 'verifySync');
export const verifyBcrypt = onThread<typeof Bcrypt.verifySync>('@node-rs/bcrypt', 'verifySync');

/** Frees the threads' memory. Calls under way fail, and a later one starts a thread again. */
export async function stopThreads(): Promise<void> {
  await Promise.all([...threads.keys()].map((thread) => thread.terminate()));
}
