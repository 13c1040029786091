const BAR_WIDTH = 30;
/** Back to the line's start, and erase it. */
const CLEAR_LINE = '\r\x1b[K';

export interface Progress {
  reading: (share: number) => void;
  step: (name: string) => void;
  clear: () => void;
}

/** One line that redraws itself. Where there is no terminal, as in a log, it draws nothing. */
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
