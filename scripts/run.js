// The entry of every npm script. It keeps to syntax that an old Node can parse, so that an old
// Node gets the message below and not a syntax error.
import { readFileSync } from 'fs';
import { fileURLToPath } from 'url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const needed = JSON.parse(readFileSync('package.json', 'utf8')).engines.node.replace('>=', '');
const [name, ...args] = process.argv.slice(2);

if (process.versions.node.localeCompare(needed, 'en', { numeric: true }) < 0) {
  console.error(
    `Foyer needs Node ${needed} or later, and this is ${process.versions.node}. ` +
      'Get a newer one from https://nodejs.org.',
  );
  process.exit(1);
}

import('./tasks.js')
  .then(({ tasks }) => tasks[name](args))
  .catch((error) => {
    console.error(error.exitCode ? error.message : error);
    process.exitCode = error.exitCode || 1;
  });
