// Draws `{ browser: { workload: ratio } }` as bars on a logarithmic scale, starting from 1.
const COLOURS = ['#2563eb', '#ea580c'];
const TICKS = [0.01, 0.03, 0.1, 0.3, 1, 3, 10];
const [WIDTH, LEFT, TOP, ROW] = [760, 160, 64, 34];

const x = (ratio) => Math.round(LEFT + ((Math.log10(ratio) + 2) / 3) * (WIDTH - LEFT - 50));
const text = (left, top, anchor, content, fill = '#1f2937') =>
  `<text x="${left}" y="${top}" text-anchor="${anchor}" fill="${fill}">${content}</text>`;

export function drawChart(ratios) {
  const workloads = Object.keys(Object.values(ratios)[0]);
  const bottom = TOP + workloads.length * ROW;
  const parts = [
    text(16, 24, 'start', 'Our time ÷ the time of @webcomponents/custom-elements. Left of 1 is faster.'),
    ...TICKS.flatMap((tick) => [
      `<path d="M${x(tick)} ${TOP - 4}V${bottom}" stroke="${tick === 1 ? '#1f2937' : '#e5e7eb'}"/>`,
      text(x(tick), bottom + 18, 'middle', tick),
    ]),
    ...workloads.map((workload, row) => text(LEFT - 12, TOP + row * ROW + 18, 'end', workload)),
  ];
  Object.entries(ratios).forEach(([browser, byWorkload], series) => {
    parts.push(text(16 + series * 200, 46, 'start', `■ ${browser}`, COLOURS[series]));
    workloads.forEach((workload, row) => {
      const ratio = byWorkload[workload];
      if (Number.isNaN(ratio)) return;
      const top = TOP + row * ROW + series * 14;
      const [from, to] = [x(Math.min(ratio, 1)), x(Math.max(ratio, 1))];
      parts.push(
        `<rect x="${from}" y="${top}" width="${to - from}" height="12" fill="${COLOURS[series]}"/>`,
        text(ratio < 1 ? from - 5 : to + 5, top + 11, ratio < 1 ? 'end' : 'start', ratio.toFixed(2)),
      );
    });
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 32}" font-family="sans-serif" font-size="13">
<rect width="100%" height="100%" fill="#fff"/>
${parts.join('\n')}
</svg>
`;
}
