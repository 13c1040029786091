interface Limits {
  size: number;
  /** The longest that anybody is held, in milliseconds. */
  patience: number;
}

export interface Gathering {
  /** Resolves when the group goes on. With `isLast`, that is now. */
  join: (arrival: { isLast: boolean }) => Promise<void>;
}

/** Holds jobs that arrive one by one, and lets them go on together. */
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
