import ts from 'typescript';

/** These only read a value, so there is no effect to drop. */
const READS = ['select', 'getContext', 'getApi', 'getStorage', 'cancelled'];
const COMBINATORS = ['all', 'race'];

const isCallOf = (names, node) =>
  node !== undefined && ts.isCallExpression(node) && names.includes(node.expression.getText());

/** Whether the node is one of the effects in `all([...])`, `race({...})` or the like. */
function isCombined({ parent }) {
  const collection = ts.isPropertyAssignment(parent) ? parent.parent : parent;
  const isLiteral =
    ts.isArrayLiteralExpression(collection) || ts.isObjectLiteralExpression(collection);
  return isLiteral && isCallOf(COMBINATORS, collection.parent);
}

function isDroppable(node) {
  if (ts.isYieldExpression(node)) return !isCallOf(READS, node.expression);
  if (!ts.isCallExpression(node) || isCallOf(READS, node)) return false;
  return ts.isExpressionStatement(node.parent) || isCombined(node);
}

/** Finds each yield and call that can be dropped from a saga file. Each is one mutant. */
export function findMutants(path, code) {
  const file = ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true);
  const mutants = [];
  function visit(node) {
    if (isDroppable(node)) {
      const start = node.getStart();
      mutants.push({
        id: `${path}#${mutants.length}`,
        start,
        end: node.end,
        line: file.getLineAndCharacterOfPosition(start).line + 1,
        text: node.getText().replace(/\s+/g, ' '),
      });
    }
    ts.forEachChild(node, visit);
  }
  visit(file);
  return mutants;
}

/**
 * Rewrites the code so that each mutant becomes `undefined` while the MUTANT environment variable
 * holds its id. One compilation then serves all the mutants of the file.
 */
export function addSwitches(path, code) {
  const insertions = findMutants(path, code).flatMap(({ id, start, end }) => [
    { at: start, text: `(process.env.MUTANT === ${JSON.stringify(id)} ? undefined : ` },
    { at: end, text: ')' },
  ]);
  // Inserting from the end keeps the earlier positions valid.
  return insertions
    .sort((a, b) => a.at - b.at)
    .reduceRight((result, { at, text }) => result.slice(0, at) + text + result.slice(at), code);
}
