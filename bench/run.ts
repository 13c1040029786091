import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { dirname } from 'node:path';
import { Argument, program } from 'commander';
import { drawChart } from './chart.ts';
import { isMet, type Measure, type Section } from './measure.ts';
import { FULL, QUICK } from './plan.ts';
import { PEER } from './products/peer.ts';
import { flood } from './sections/flood.ts';
import { importing } from './sections/import.ts';
import { logins } from './sections/logins.ts';
import { memory } from './sections/memory.ts';
import { reads } from './sections/reads.ts';
import { scale } from './sections/scale.ts';
import { formatTable } from './table.ts';
import { cleanUp } from './workspace.ts';

const BY_DEFAULT: Record<string, Section> = {
  reads: reads('SQLite', 15),
  'reads-postgres': reads('PostgreSQL', 6),
  logins,
  memory,
  flood,
  scale: scale('SQLite'),
};
const SECTIONS: Record<string, Section> = {
  ...BY_DEFAULT,
  'scale-postgres': scale('PostgreSQL'),
  import: importing('SQLite', 'csv'),
  'import-json': importing('SQLite', 'json'),
  'import-postgres': importing('PostgreSQL', 'csv'),
};
const CHARTED = ['reads', 'reads-postgres', 'logins', 'memory'];

function saveChart(measures: Measure[], path: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, drawChart(measures.filter(({ figures }) => figures[1].label === PEER)));
  console.log(`\nThe chart is in ${path}.`);
}

async function run(named: string[], { quick = false }): Promise<void> {
  const names = named.length > 0 ? named : Object.keys(BY_DEFAULT);
  const measures: Measure[] = [];
  for (const name of names) {
    console.error(`> Measuring ${name}`);
    measures.push(...(await SECTIONS[name]!(quick ? QUICK : FULL).finally(cleanUp)));
  }
  console.log(
    `\n${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}\n`,
  );
  console.log(formatTable(measures));
  if (CHARTED.every((name) => names.includes(name))) {
    saveChart(measures, quick ? '.cache/performance.svg' : 'docs/images/performance.svg');
  }
  if (!quick && !measures.every(isMet)) process.exitCode = 1;
}

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.on(signal, () => void cleanUp().finally(() => process.exit(130)));
}

await program
  .name('npm run bench --')
  .addArgument(new Argument('[sections...]', 'what to measure').choices(Object.keys(SECTIONS)))
  .option('--quick', 'a short run on small tables, which shows only that everything works')
  .action(run)
  .parseAsync();
