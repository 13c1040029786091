import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { OperatorError } from '../../shared/errors.ts';

async function prompt(): Promise<string> {
  // With no output, readline edits the line as usual and echoes none of it.
  const terminal = createInterface({ input: process.stdin, terminal: true, historySize: 0 });
  terminal.on('SIGINT', () => {
    process.stdin.setRawMode(false);
    process.stderr.write('\n');
    process.kill(process.pid, 'SIGINT');
  });
  const lines = terminal[Symbol.asyncIterator]();

  async function ask(question: string): Promise<string> {
    process.stderr.write(question);
    const line = await lines.next();
    process.stderr.write('\n');
    if (line.done) throw new OperatorError('No password was given.');
    return line.value;
  }

  try {
    const password = await ask('New password: ');
    if (password === (await ask('Repeat it: '))) return password;
    throw new OperatorError("The entered passwords don't match.");
  } finally {
    terminal.close();
  }
}

async function readInput(): Promise<string> {
  const password = (await text(process.stdin)).replace(/\r?\n$/, '');
  if (/^[^\r\n\0]+$/.test(password)) return password;
  throw new OperatorError('Standard input must hold the password, on one line.');
}

/** The password is never an argument, which `ps` and the shell's history would show. */
export const askPassword = (): Promise<string> => (process.stdin.isTTY ? prompt() : readInput());
