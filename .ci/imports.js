// `npm run check -- imports`: the rules of import-rules.js, and two against cycles. The cycle rules of
// dependency-cruiser treat every sub-folder as a unit, and can miss a cycle beside a permitted one.
import { cruise, format } from 'dependency-cruiser';
import extractOptions from 'dependency-cruiser/config-utl/extract-depcruise-options';
import { MANIFEST, REGISTRY } from './import-rules.js';

/** The dynamic imports of these files load features, and so are allowed to lead back to them. */
const LOADERS = new RegExp(`${MANIFEST}|${REGISTRY}`);

const featureOf = (path) => /^src\/(client|server)\/features\/[^/]+(?=\/)/.exec(path)?.[0];

/** `unitOf` names the file or folder that a path counts as. `counts` picks the imports that matter. */
const CYCLE_RULES = [
  {
    name: 'no-cycles',
    unitOf: (path) => path,
    counts: ({ dynamic, dependencyTypes }, source) =>
      !dependencyTypes.includes('type-only') && !(dynamic && LOADERS.test(source)),
    advice: 'Move what both need into a third file.',
  },
  {
    name: 'no-feature-cycles',
    unitOf: featureOf,
    counts: () => true,
    advice: 'Let the lower feature offer a hook or a slot, and the higher one fill it.',
  },
];

/** Maps each unit to its imports of other units. */
function mapImports(modules, { unitOf, counts }) {
  const imports = new Map();
  for (const { source, dependencies } of modules) {
    for (const { resolved } of dependencies.filter((each) => counts(each, source))) {
      const [from, to] = [unitOf(source), unitOf(resolved)];
      if (!from || !to || from === to) continue;
      imports.set(from, [...(imports.get(from) ?? []), { to, text: `${source} → ${resolved}` }]);
    }
  }
  return imports;
}

/** The shortest chain of units that leads from `start` back to it, if there is one. */
function findCycle(imports, start) {
  const [paths, seen] = [[[start]], new Set()];
  for (const path of paths) {
    for (const { to } of imports.get(path.at(-1)) ?? []) {
      if (to === start) return path;
      if (!seen.has(to)) paths.push([...path, to]);
      seen.add(to);
    }
  }
}

function describeCycle(imports, cycle, { name, advice }) {
  const lines = cycle.flatMap((unit, index) =>
    imports
      .get(unit)
      .filter(({ to }) => to === (cycle[index + 1] ?? cycle[0]))
      .map(({ text }) => `      ${text}`),
  );
  return [`  error ${name}: ${[...cycle, cycle[0]].join(' → ')}`, ...lines, `    ${advice}\n`].join(
    '\n',
  );
}

function describeCycles(modules, rule) {
  const imports = mapImports(modules, rule);
  const cycles = [];
  for (const unit of [...imports.keys()].sort()) {
    const cycle = !cycles.flat().includes(unit) && findCycle(imports, unit);
    if (cycle) cycles.push(cycle);
  }
  return cycles.map((cycle) => describeCycle(imports, cycle, rule));
}

const options = await extractOptions('./.ci/import-rules.js');
const { output: result } = await cruise(['src'], options);
const { output, exitCode } = await format(result, { outputType: 'err' });
const cycles = CYCLE_RULES.flatMap((rule) => describeCycles(result.modules, rule));

if (exitCode > 0 || cycles.length === 0) console.log(output);
for (const cycle of cycles) console.log(cycle);
if (exitCode > 0 || cycles.length > 0) process.exitCode = 1;
