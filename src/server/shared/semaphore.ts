export interface Semaphore {
  acquire: () => Promise<void>;
  release: () => void;
  run: <T>(work: () => Promise<T>) => Promise<T>;
  waiting: () => number;
}

/** Lets `places` jobs run at a time; the others wait in order. */
export function createSemaphore(places: number): Semaphore {
  const queue: (() => void)[] = [];
  let free = places;

  async function acquire(): Promise<void> {
    if (free > 0) free -= 1;
    else await new Promise<void>((resolve) => queue.push(resolve));
  }

  function release(): void {
    const next = queue.shift();
    if (next) next();
    else free += 1;
  }

  async function run<T>(work: () => Promise<T>): Promise<T> {
    await acquire();
    try {
      return await work();
    } finally {
      release();
    }
  }

  return { acquire, release, run, waiting: () => queue.length };
}
