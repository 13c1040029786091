interface Limits {
  size: number;
  /** The longest that a job waits for its batch, in milliseconds. */
  patience: number;
}

export interface Gathering {
  /** Resolves when the batch is released. `isLast` releases it at once. */
  join: (arrival: { isLast: boolean }) => Promise<void>;
}

/** Collects jobs that arrive one by one, and releases them as a batch. */
export function createGathering({ size, patience }: Limits): Gathering {
  const held: (() => void)[] = [];
  let timer: NodeJS.Timeout | undefined;

  function letGo(): void {
    clearTimeout(timer);
    for (const resume of held.splice(0)) resume();
  }

  return {
    join: ({ isLast }) =>
      new Promise((resume) => {
        held.push(resume);
        if (isLast || held.length >= size) letGo();
        else if (held.length === 1) timer = setTimeout(letGo, patience);
      }),
  };
}
