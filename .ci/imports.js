// `npm run check -- imports`: the rules of import-rules.js, and one that dependency-cruiser cannot
// state. Its own folder cycles treat every sub-folder as a separate unit, and name no import.
import { cruise, format } from 'dependency-cruiser';
import extractOptions from 'dependency-cruiser/config-utl/extract-depcruise-options';

const featureOf = (path) => /^src\/(client|server)\/features\/[^/]+(?=\/)/.exec(path)?.[0];

/** Every import from one feature's folder into another's, type-only and dynamic ones included. */
const listImports = (modules) =>
  modules
    .flatMap(({ source, dependencies }) =>
      dependencies.map(({ resolved }) => ({
        from: featureOf(source),
        to: featureOf(resolved),
        text: `${source} → ${resolved}`,
      })),
    )
    .filter(({ from, to }) => from && to && from !== to);

/** The shortest chain of features that leads from `start` back to it, if there is one. */
function findCycle(imports, start) {
  const [paths, seen] = [[[start]], new Set()];
  for (const path of paths) {
    for (const { to } of imports.filter(({ from }) => from === path.at(-1))) {
      if (to === start) return path;
      if (!seen.has(to)) paths.push([...path, to]);
      seen.add(to);
    }
  }
}

function describeCycle(imports, cycle) {
  const lines = cycle.flatMap((feature, index) =>
    imports
      .filter(({ from, to }) => from === feature && to === (cycle[index + 1] ?? cycle[0]))
      .map(({ text }) => `      ${text}`),
  );
  return [
    `  error no-feature-cycles: ${[...cycle, cycle[0]].join(' → ')}`,
    ...lines,
    '    Let the lower feature offer a hook or a slot, and the higher one fill it.\n',
  ].join('\n');
}

function describeCycles(modules) {
  const imports = listImports(modules);
  const cycles = [];
  for (const feature of new Set(imports.map(({ from }) => from).sort())) {
    const cycle = !cycles.flat().includes(feature) && findCycle(imports, feature);
    if (cycle) cycles.push(cycle);
  }
  return cycles.map((cycle) => describeCycle(imports, cycle));
}

const options = await extractOptions('./.ci/import-rules.js');
const { output: result } = await cruise(['src'], options);
const { output, exitCode } = await format(result, { outputType: 'err' });
const cycles = describeCycles(result.modules);

if (exitCode > 0 || cycles.length === 0) console.log(output);
for (const cycle of cycles) console.log(cycle);
if (exitCode > 0 || cycles.length > 0) process.exitCode = 1;
