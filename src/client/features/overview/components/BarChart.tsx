import type { PointerEvent, ReactElement } from 'react';
import { formatDay } from './series.ts';

interface Props {
  label: string;
  bars: { day: string; count: number }[];
  /** The index of the bar whose count is written out. */
  selected: number;
  onSelect: (index: number) => void;
}

/** The smallest round number that fits the peak. It is at least 4, so that 1 is not a full bar. */
function scaleFor(peak: number): number {
  const step = 10 ** Math.floor(Math.log10(Math.max(peak, 1)));
  const unit = peak < 3 * step ? step / 2 : step;
  return Math.max(4, Math.ceil(peak / unit) * unit);
}

/** In percent. Beside millions, a day with a few would otherwise look like a day with none. */
const SHORTEST_BAR = 3;

function Bars({
  bars,
  selected,
  scale,
}: Pick<Props, 'bars' | 'selected'> & { scale: number }): ReactElement {
  const slot = 100 / bars.length;
  const cursor = `${(selected + 0.5) * slot}%`;
  return (
    <svg aria-hidden="true">
      <line className="cursor" x1={cursor} x2={cursor} y2="100%" />
      <line x2="100%" />
      <line x2="100%" y1="50%" y2="50%" />
      {bars.map(({ day, count }, index) => {
        const height = count && Math.max(SHORTEST_BAR, (count / scale) * 100);
        return (
          <rect
            key={day}
            className={index === selected ? 'bar selected' : 'bar'}
            x={`${(index + 0.15) * slot}%`}
            y={`${100 - height}%`}
            width={`${0.7 * slot}%`}
            height={`${height}%`}
            rx="1.5"
          />
        );
      })}
    </svg>
  );
}

/** One bar a day. An unseen slider lets a keyboard or a screen reader step through the days. */
export function BarChart({ label, bars, selected, onSelect }: Props): ReactElement | null {
  const [first, last, current] = [bars[0], bars.at(-1), bars[selected]];
  if (!first || !last || !current) return null;
  const peak = Math.max(...bars.map(({ count }) => count));
  const scale = scaleFor(peak);
  const [day, count] = [formatDay(current.day), current.count.toLocaleString()];

  function point({ clientX, currentTarget }: PointerEvent): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    const index = Math.floor(((clientX - left) / width) * bars.length);
    onSelect(Math.max(0, Math.min(bars.length - 1, index)));
  }

  return (
    <div className="chart">
      <div className="chart-labels" aria-hidden="true">
        <span>{peak > 0 ? scale.toLocaleString(undefined, { notation: 'compact' }) : 'None'}</span>
        <span>
          {day}: <strong>{count}</strong>
        </span>
      </div>
      <div className="chart-plot" onPointerDown={point} onPointerMove={point}>
        <Bars bars={bars} selected={selected} scale={scale} />
        <input
          type="range"
          aria-label={`${label} by day`}
          aria-valuetext={`${day}: ${count}`}
          max={bars.length - 1}
          value={selected}
          onChange={({ target }) => onSelect(Number(target.value))}
        />
      </div>
      <div className="chart-labels" aria-hidden="true">
        <span>{formatDay(first.day)}</span>
        <span>{formatDay(last.day)}</span>
      </div>
    </div>
  );
}
