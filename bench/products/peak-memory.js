// This is loaded into each measured process, and records its peak resident memory when it exits.
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

/** Prefers `VmHWM`, because on Linux `maxRSS` is never less than the parent process's size. */
function peakKilobytes() {
  if (!existsSync('/proc/self/status')) return process.resourceUsage().maxRSS;
  return /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1];
}

if (isMainThread) {
  process.on('exit', () => appendFileSync(process.env.PEAK_MEMORY_FILE, `${peakKilobytes()}\n`));
}
