import type { Socket } from 'node:net';
import type { App } from '../../app.ts';
import { SECOND } from '../../shared/time.ts';

/** Shorter than the ten seconds that Docker waits before it kills a process. */
const PATIENCE = 8 * SECOND;
const SWEEP_MS = 50;

/** On SIGINT or SIGTERM, stops accepting connections and gives running requests time to finish. */
export function shutDownOnSignal(app: App): void {
  const { db, log } = app.context;
  const sockets = new Set<Socket>();
  app.server.on('connection', (socket) => {
    sockets.add(socket.once('close', () => sockets.delete(socket)));
  });

  // Node closes idle connections only once, when it stops listening. It also leaves open the unused
  // connections that a browser made in advance.
  function closeIdle(): void {
    // Node counts a connection as idle even while the end of a long reply is still being sent.
    if ([...sockets].every((socket) => socket.writableLength === 0)) {
      app.server.closeIdleConnections();
    }
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
  }

  function giveUp(): void {
    log.warn({ connections: sockets.size }, 'Stopped before every request had finished');
    process.exit();
  }

  async function shutDown(): Promise<void> {
    setTimeout(giveUp, PATIENCE);
    setInterval(closeIdle, SWEEP_MS);
    await app.close();
    await db.destroy();
    process.exit();
  }

  // Under npm, one Ctrl-C arrives more than once, so a second signal must not cut the first short.
  let stopping: Promise<void> | undefined;
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => (stopping ??= shutDown()));
}
