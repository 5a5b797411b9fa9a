import { table, withSpread } from '../../harness/format.js';
import { faster, TARGET_HEADER, within } from '../../harness/targets.js';
import { contenders } from '../../stores/contenders.js';
import { timeDispatch } from '../../stores/time-dispatch.js';

// A target is [how, peer, must, aim].
const workloads = [
  ['Map', {}, [faster, 'Zustand', 100], [within, 'floor', 2.4, 1.5], [faster, 'MobX', 1]],
  ['Map, 100,000', { subscribers: 100_000 }, [within, 'floor', 3, 1.5]],
  ['List', { container: 'List' }, [faster, 'Zustand', 50, 150]],
  ['OrderedMap', { container: 'OrderedMap' }, [faster, 'Zustand', 50, 150]],
  ['Plain array', { container: 'array' }, [faster, 'Zustand', 4, 8]],
  ['Plain object', { container: 'object' }, [faster, 'Zustand', 1], [within, 'floor', undefined, 1]],
  ['10 subscribers, 10,000 rows', { subscribers: 10, size: 10_000 }, [within, 'Zustand', 1.2, 1]],
  ['10 subscribers, 10 rows', { subscribers: 10 }, [within, 'Zustand', 1.2, 1]],
  ['Every row changes', { change: 'all' }, [within, 'Zustand', 1.5, 1]],
  // Ten reads of a 100,000-row Map are what Zustand does here, so it stands for "the cost of the 10".
  [
    '10 subscribers, 100,000 rows replaced',
    { subscribers: 10, size: 100_000, change: 'whole' },
    [within, 'Zustand', 3],
  ],
  ['Derives', { selector: 'derive' }, [faster, 'NgRx', 50, 200]],
  ['Function selectors', { selector: 'function' }, [faster, 'NgRx', 2], [within, 'Zustand', undefined, 1]],
  ['An unwatched branch changes', { change: 'clock' }, [within, 'floor', 3, 1.2]],
];

export function run() {
  const names = Object.keys(contenders);
  const timings = [];
  const targets = [];
  for (const [label, options, ...goals] of workloads) {
    const result = timeDispatch(options);
    timings.push([label, ...names.map((name) => withSpread(result[name]))]);
    for (const [how, peer, must, aim] of goals) {
      const cost = result.pathrx.median / result[peer].median;
      targets.push([label, ...how(peer === 'floor' ? 'the floor' : peer, how === faster ? 1 / cost : cost, must, aim)]);
    }
  }
  return { results: table(['µs per dispatch', ...names], timings), targets: table(TARGET_HEADER, targets) };
}
