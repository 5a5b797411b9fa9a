/** A number to three significant digits. */
export const figure = (value) => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

/** A summary from `summarize`, as in "5.6 ±2%". */
export const withSpread = ({ median, spread }) => `${figure(median)} ±${Math.round(spread * 100)}%`;

export const times = (ratio) => `${figure(ratio)}×`;

export function table(header, rows) {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
