import type { ReactElement } from 'react';
import type { DayTotals } from '../../../../contract/overview.ts';
import { formatDay, SERIES } from './series.ts';

export function DayTable({ days }: { days: DayTotals[] }): ReactElement {
  return (
    <details className="day-table">
      <summary>Show as a table</summary>
      <table>
        <thead>
          <tr>
            <th scope="col">Day</th>
            {SERIES.map(({ key, label }) => (
              <th key={key} scope="col">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...days].reverse().map((totals) => (
            <tr key={totals.day}>
              <th scope="row">{formatDay(totals.day)}</th>
              {SERIES.map(({ key }) => (
                <td key={key}>{totals[key].toLocaleString()}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </details>
  );
}
