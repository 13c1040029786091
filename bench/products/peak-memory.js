// Loaded into each measured process, to note its peak resident memory as it ends.
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

/** On Linux `maxRSS` starts from the size of the parent process, and `VmHWM` does not. */
function peakKilobytes() {
  if (!existsSync('/proc/self/status')) return process.resourceUsage().maxRSS;
  return /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1];
}

if (isMainThread) {
  process.on('exit', () => appendFileSync(process.env.PEAK_MEMORY_FILE, `${peakKilobytes()}\n`));
}
