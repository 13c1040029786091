import { parse } from 'csv-parse/sync';
import { OperatorError } from '../../../shared/errors.ts';
import { findColumns, type Layout, refuseRepeatedColumns } from './columns.ts';

const DELIMITERS = [',', ';', '\t', '|'];
const LINES_SEARCHED = 50;

export interface Header {
  line: number;
  delimiter: string;
  names: string[];
  layout: Layout;
}

function splitLine(text: string, delimiter: string): string[] {
  const options = { delimiter, trim: true, relax_quotes: true, skip_records_with_error: true };
  return parse(text, options)[0] ?? [];
}

/** Finds the first line that names the required columns. Any lines above it are skipped. */
export function findHeader(head: string): Header {
  const candidates = head.split('\n', LINES_SEARCHED).flatMap((text, index) =>
    DELIMITERS.map((delimiter): Header => {
      const names = splitLine(text, delimiter);
      return { line: index + 1, delimiter, names, layout: findColumns(names) };
    }),
  );
  const best = candidates.reduce((a, b) =>
    b.layout.missing.length < a.layout.missing.length ? b : a,
  );
  const { positions, missing } = best.layout;
  if (positions.length < 2) {
    throw new OperatorError(
      'No header was found. A CSV file needs a line that names its columns, ' +
        'with username, email and password among them.',
    );
  }
  if (missing.length > 0) {
    throw new OperatorError(
      `The header on line ${best.line} has no ${missing.join(' or ')} column.`,
    );
  }
  refuseRepeatedColumns(best.names, best.layout, best.line);
  return best;
}
