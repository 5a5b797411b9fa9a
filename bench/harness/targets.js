import { times } from './format.js';

const verdict = (isReached, target) => `${target}: ${isReached ? 'reached' : '**missed**'}`;

/** Table cells for a speed-up over a peer: the ratio, and how it stands against what it must reach and aims for. */
export function faster(peer, ratio, must, aim) {
  return [
    `${times(ratio)} as fast as ${peer}`,
    ...[must, aim].map((target) => (target ? verdict(ratio >= target, times(target)) : '')),
  ];
}

/** The same for a cost that must stay within some multiple of another. */
export function within(peer, ratio, must, aim) {
  return [
    `${times(ratio)} the cost of ${peer}`,
    ...[must, aim].map((target) => (target ? verdict(ratio <= target, times(target)) : '')),
  ];
}

/** The same for an amount with an upper limit. */
export function atMost(amount, unit, must, aim) {
  const spell = (n) => `${(Math.round(n) || 0).toLocaleString('en-US')} ${unit}`;
  return [spell(amount), ...[must, aim].map((target) => (target ? verdict(amount <= target, spell(target)) : ''))];
}

export const TARGET_HEADER = ['Workload', 'pathrx', 'Must', 'Aim'];
