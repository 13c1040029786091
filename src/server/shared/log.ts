import { type DestinationStream, type Logger, pino } from 'pino';
import { codeOf } from '../db/errors.ts';
import type { Config } from './config/config.ts';

/** Drivers attach whole rows and commands to their errors, so only these fields are logged. */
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

/**
 * Without an `error` listener, a failed log write would crash the process. With it, a full disk or
 * a closed pipe only loses log lines.
 */
function standardOutput(pretty: boolean): Promise<DestinationStream> | DestinationStream {
  process.stdout.on('error', () => undefined);
  return pretty ? terminal() : process.stdout;
}

/** Logs JSON lines or, by default in a terminal, coloured text. */
export async function createLog(config: Config, to?: DestinationStream): Promise<Logger> {
  const pretty = config.logFormat === 'auto' ? process.stdout.isTTY : config.logFormat === 'pretty';
  const options = { level: config.logLevel, serializers: { err: describeError } };
  return pino(options, to ?? (await standardOutput(pretty)));
}
