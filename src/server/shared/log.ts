import { type DestinationStream, type Logger, pino } from 'pino';
import { codeOf } from '../db/errors.ts';
import type { Config } from './config/config.ts';

/** Drivers hang whole rows and commands on their errors, so only these parts are logged. */
const describeError = (error: Error): object => ({
  type: error.name,
  message: error.message,
  code: codeOf(error) || undefined,
  stack: error.stack,
});

async function terminal(): Promise<DestinationStream> {
  const { prettyFactory } = await import('pino-pretty');
  const format = prettyFactory({
    ignore: 'pid,hostname',
    singleLine: true,
    translateTime: 'SYS:HH:MM:ss',
  });
  return { write: (line) => process.stdout.write(format(line)) };
}

/** A full disk or a reader that has gone costs lines. Unheard, its error would end the process. */
function standardOutput(pretty: boolean): Promise<DestinationStream> | DestinationStream {
  process.stdout.on('error', () => undefined);
  return pretty ? terminal() : process.stdout;
}

/** JSON lines, or coloured ones when a person is watching. */
export async function createLog(config: Config, to?: DestinationStream): Promise<Logger> {
  const pretty = config.logFormat === 'auto' ? process.stdout.isTTY : config.logFormat === 'pretty';
  const options = { level: config.logLevel, serializers: { err: describeError } };
  return pino(options, to ?? (await standardOutput(pretty)));
}
