const BAR_WIDTH = 30;
/** Moves the cursor to the start of the line, and erases the line. */
const CLEAR_LINE = '\r\x1b[K';

export interface Progress {
  reading: (share: number) => void;
  step: (name: string) => void;
  clear: () => void;
}

/** A progress line that redraws itself. It prints nothing unless the output is a terminal. */
export function createProgress(terminal: Pick<NodeJS.WriteStream, 'isTTY' | 'write'>): Progress {
  let shown = '';
  function show(text: string): void {
    if (terminal.isTTY && text !== shown) terminal.write(CLEAR_LINE + text);
    shown = text;
  }
  return {
    reading(share) {
      const bar = '█'.repeat(Math.min(share, 1) * BAR_WIDTH).padEnd(BAR_WIDTH, '░');
      show(`Reading ${bar} ${Math.floor(share * 100)}%`);
    },
    step: (name) => show(`${name} the users...`),
    clear: () => show(''),
  };
}
