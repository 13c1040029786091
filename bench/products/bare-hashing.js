// A thread that verifies one password hash repeatedly for the given seconds, and replies with its
// rate.
import { parentPort, workerData } from 'node:worker_threads';
import { verifySync } from '@node-rs/argon2';

parentPort.on('message', (seconds) => {
  const start = performance.now();
  let checks = 0;
  for (; performance.now() - start < seconds * 1000; checks++) {
    if (!verifySync(...workerData)) throw new Error('The hash did not verify.');
  }
  parentPort.postMessage((checks / (performance.now() - start)) * 1000);
});
