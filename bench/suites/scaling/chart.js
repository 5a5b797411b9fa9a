import { figure } from '../../harness/format.js';

const [WIDTH, HEIGHT] = [720, 400];
const PLOT = { left: 80, right: 570, top: 20, bottom: 345 };
const COLOURS = { pathrx: '#0072b2', floor: '#777777', MobX: '#009e73', Zustand: '#b87900', NgRx: '#c2417f' };

function logScale(low, high, from, to) {
  return (value) => Math.round(from + ((to - from) * Math.log(value / low)) / Math.log(high / low));
}

/** An SVG line chart with logarithmic axes, and each line named at its end. */
export function logLogChart({ xs, series, xLabel, yLabel }) {
  const exponents = series.flatMap(({ values }) => values.map(Math.log10));
  const lowest = Math.floor(Math.min(...exponents));
  const ticks = Array.from({ length: Math.ceil(Math.max(...exponents)) - lowest + 1 }, (_, i) => 10 ** (lowest + i));
  const x = logScale(xs[0], xs.at(-1), PLOT.left, PLOT.right);
  const y = logScale(ticks[0], ticks.at(-1), PLOT.bottom, PLOT.top);

  let labelY = -Infinity;
  const lines = series
    .toSorted((a, b) => b.values.at(-1) - a.values.at(-1))
    .flatMap(({ name, values }) => {
      // Labels go from the top down, and make room for each other.
      labelY = Math.max(y(values.at(-1)) + 4, labelY + 15);
      const points = values.map((value, i) => `${x(xs[i])},${y(value)}`).join(' ');
      return [
        `<polyline points="${points}" fill="none" stroke="${COLOURS[name]}" stroke-width="${name === 'pathrx' ? 4 : 2}"/>`,
        `<text x="${PLOT.right + 8}" y="${labelY}" fill="${COLOURS[name]}">${name}: ${figure(values.at(-1))}</text>`,
      ];
    });

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13" fill="#333">`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    ...ticks.flatMap((tick) => [
      `<path d="M${PLOT.left} ${y(tick)}H${PLOT.right}" stroke="#e3e3e3"/>`,
      `<text x="${PLOT.left - 8}" y="${y(tick) + 4}" text-anchor="end">${figure(tick)}</text>`,
    ]),
    ...xs.map((tick) => `<text x="${x(tick)}" y="${PLOT.bottom + 20}" text-anchor="middle">${figure(tick)}</text>`),
    `<text x="${(PLOT.left + PLOT.right) / 2}" y="${HEIGHT - 10}" text-anchor="middle">${xLabel}</text>`,
    `<text transform="translate(16 ${(PLOT.top + PLOT.bottom) / 2}) rotate(-90)" text-anchor="middle">${yLabel}</text>`,
    ...lines,
    '</svg>\n',
  ].join('\n');
}
