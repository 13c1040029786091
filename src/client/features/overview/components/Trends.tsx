import { type ReactElement, useState } from 'react';
import { Link } from 'react-router';
import type { DayTotals } from '../../../../contract/overview.ts';
import { Section } from '../../../shared/components/Section.tsx';
import { auditLogPage } from '../../audit-log/logFilter.ts';
import { BarChart } from './BarChart.tsx';
import { DayTable } from './DayTable.tsx';
import { SERIES } from './series.ts';
import './overview.css';

/** A longer number would push its chart out of line with the others. */
const formatTotal = (total: number): string =>
  total.toLocaleString(undefined, {
    notation: total < 1e6 ? 'standard' : 'compact',
    maximumFractionDigits: 2,
  });

/** Each series has a chart and a scale of its own, because logins dwarf the other two. */
export function Trends({ days }: { days: DayTotals[] }): ReactElement {
  const [selected, setSelected] = useState(days.length - 1);
  return (
    <Section title="The last 30 days" lead="Days are in UTC, and today is not over yet.">
      {SERIES.map(({ key, label, type }) => (
        <div key={key} className={`trend trend-${key}`}>
          <div className="trend-total">
            <h3>{label}</h3>
            <p>{formatTotal(days.reduce((sum, totals) => sum + totals[key], 0))}</p>
            <Link
              to={auditLogPage({ type, since: days[0]?.day })}
              aria-label={`See the log of ${label.toLowerCase()}`}
            >
              See the log
            </Link>
          </div>
          <BarChart
            label={label}
            bars={days.map((totals) => ({ day: totals.day, count: totals[key] }))}
            selected={selected}
            onSelect={setSelected}
          />
        </div>
      ))}
      <DayTable days={days} />
    </Section>
  );
}
