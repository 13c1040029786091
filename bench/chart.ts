import { type Measure, ratioOf, rounded } from './measure.ts';

const [WIDTH, MARGIN, GROUP_HEIGHT, BAR_START, BAR_ROOM] = [680, 24, 92, 116, 470];

// The chart paints its own background, so it is legible even where the page's theme differs from
// the system's.
const STYLE = `
  svg { --paper: #fff; --ink: #1f2430; --faint: #596273; --ours: #0f766e; --theirs: #8a94a6; }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #14181f; --ink: #e8ebf0; --faint: #a3adbd; --ours: #2dd4bf; --theirs: #6b7587; }
  }
  text { font: 14px system-ui, sans-serif; fill: var(--ink); }
  .title { font-size: 15px; font-weight: 600; }
  .unit { font-weight: 400; fill: var(--faint); }
  .paper { fill: var(--paper); }
  .bar-0 { fill: var(--ours); }
  .bar-1 { fill: var(--theirs); }`;

function drawGroup(measure: Measure, index: number): string {
  const { title, unit, figures, target } = measure;
  const longest = Math.max(...figures.map(({ amount }) => amount));
  const better = target && 'atMost' in target ? 'less' : 'more';
  const bars = figures.map(({ label, amount }, row) => {
    const [y, width] = [26 + row * 24, Math.max(2, Math.round((amount / longest) * BAR_ROOM))];
    return `
    <text x="${MARGIN}" y="${y + 14}">${label}</text>
    <rect class="bar-${row}" x="${BAR_START}" y="${y}" width="${width}" height="18" rx="3"/>
    <text x="${BAR_START + width + 8}" y="${y + 14}">${rounded(amount)}</text>`;
  });
  return `
  <g transform="translate(0 ${MARGIN + index * GROUP_HEIGHT})">
    <text class="title" x="${MARGIN}" y="14">${title} <tspan class="unit">${unit}, ${better} is better</tspan></text>
    <text class="title" x="${WIDTH - MARGIN}" y="14" text-anchor="end">${rounded(ratioOf(measure))}×</text>${bars.join('')}
  </g>`;
}

export function drawChart(measures: Measure[]): string {
  const height = measures.length * GROUP_HEIGHT + MARGIN;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">
  <title>Foyer beside Better Auth</title>
  <style>${STYLE}
  </style>
  <rect class="paper" width="100%" height="100%" rx="8"/>${measures.map(drawGroup).join('')}
</svg>
`;
}
