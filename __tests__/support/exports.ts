import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript';

/** The names that each TypeScript file under `root`/src exports, types included, by its path. */
export function listExports(root) {
  const files = readdirSync(join(root, 'src'), { recursive: true })
    .filter((name) => /(?<!\.d)\.tsx?$/.test(name))
    .map((name) => join(root, 'src', name))
    .sort();
  const options = { noResolve: true, noLib: true, jsx: ts.JsxEmit.Preserve };
  const program = ts.createProgram(files, { ...options, allowImportingTsExtensions: true });
  const checker = program.getTypeChecker();
  const entries = files.map((path) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(path));
    const names = module ? checker.getExportsOfModule(module).map(({ name }) => name) : [];
    return [relative(root, path), names.sort()];
  });
  return Object.fromEntries(entries.filter(([, names]) => names.length > 0));
}
