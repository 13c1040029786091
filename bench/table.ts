import { isMet, type Measure, ratioOf, rounded } from './measure.ts';

function cellsOf(measure: Measure): string[] {
  const { title, unit, figures, target } = measure;
  const bound = target && ('atLeast' in target ? `≥ ${target.atLeast}` : `≤ ${target.atMost}`);
  return [
    `${title}, ${unit}`,
    ...figures.map(({ label, amount }) => `${label}: ${rounded(amount)}`),
    rounded(ratioOf(measure)),
    bound ? `${bound}, ${isMet(measure) ? 'met' : 'MISSED'}` : '',
  ];
}

/** Formats the results as a Markdown table, aligned for a terminal, with the notes below it. */
export function formatTable(measures: Measure[]): string {
  const header = ['Measure', 'Figure', 'Against', 'Ratio', 'Target'];
  const rows = measures.map(cellsOf);
  const widths = header.map((_, at) =>
    Math.max(...[header, ...rows].map((row) => row[at]!.length)),
  );
  const lines = [header, widths.map((width) => '-'.repeat(width)), ...rows].map(
    (row) => `| ${row.map((cell, at) => cell.padEnd(widths[at]!)).join(' | ')} |`,
  );
  const notes = measures.flatMap(({ title, note }) => (note ? [`- ${title}: ${note}`] : []));
  return [...lines, '', ...notes].join('\n');
}
