import type { Samples } from './measure.ts';

function median(values: number[]): number {
  const sorted = values.toSorted((left, right) => left - right);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function duration(nanoseconds: number): string {
  const [size, unit] = nanoseconds >= 1e6 ? [1e6, 'ms'] : nanoseconds >= 1e3 ? [1e3, 'µs'] : [1, 'ns'];
  return `${Number((nanoseconds / size).toPrecision(3))} ${unit}`;
}

/** How many times longer the peer took in the same round: the median, then the least and the most. */
function ratio(ours: number[], peer: number[]): string {
  const ratios = peer.map((time, round) => time / ours[round]);
  const [middle, least, most] = [median(ratios), Math.min(...ratios), Math.max(...ratios)].map((value) =>
    value.toFixed(value < 10 ? 2 : 1),
  );
  return `${middle}× (${least}–${most})`;
}

/** Markdown. */
function line([row, time, ...peers]: string[]): string {
  return `| ${[row.padEnd(16), time.padEnd(8), ...peers.map((peer) => peer.padEnd(17))].join(' | ')} |`;
}

export function heading(names: string[]): string {
  const titles = line(['row', ...names]);
  return `${titles}\n${titles.replaceAll(/(?<=\| )[^|]+(?= \|)/g, (title) => '-'.repeat(title.length))}`;
}

export function tableRow(row: string, [ours, ...peers]: Samples): string {
  return line([row, duration(median(ours)), ...peers.map((peer) => ratio(ours, peer))]);
}
