/** Prints a line of results, without the stack trace that jest adds to `console.log`. */
export function printCounts(title, counts) {
  const parts = Object.entries(counts).map(([name, count]) => `${count} ${name}`);
  process.stdout.write(`${title}: ${parts.join(', ')}\n`);
}

/** How often each value occurs. */
export function tally(values) {
  const counts = {};
  for (const value of values) counts[value] = (counts[value] ?? 0) + 1;
  return counts;
}

/** Starts `work` `length` times at once. */
export const atOnce = (length, work) => Promise.all(Array.from({ length }, (_, n) => work(n)));
