import { bundle } from '../../harness/bundle.js';
import { table, withSpread } from '../../harness/format.js';
import { assertAgreement, isolate, summarize } from '../../harness/measure.js';
import { atMost, faster, TARGET_HEADER, within } from '../../harness/targets.js';
import { appSizes } from './app-sizes.js';

const probe = (input) => isolate(new URL('probes.js', import.meta.url), input);

/** The timings of pathrx and of a peer, once both are seen to deliver the same. */
function beside(peer, input) {
  const [ours, theirs] = ['pathrx', peer].map((contender) => probe({ ...input, contender }));
  assertAgreement(input.probe, { pathrx: ours.delivered, [peer]: theirs.delivered });
  return [summarize(ours.samples), summarize(theirs.samples)];
}

export async function run() {
  const timings = [];
  const targets = [];

  for (const isOnePath of [false, true]) {
    const label = `Subscribe and unsubscribe 100,000, ${isOnePath ? 'one path' : 'distinct paths'}`;
    const [ours, chain] = beside('RxJS chain', { probe: 'churn', subscribers: 100_000, isOnePath });
    const half = summarize(probe({ probe: 'churn', contender: 'pathrx', subscribers: 50_000, isOnePath }).samples);
    timings.push([`${label}, µs each`, withSpread(ours), `RxJS chain ${withSpread(chain)}`]);
    targets.push([label, ...faster('the RxJS chain', chain.median / ours.median, 2)]);
    // Linear work would give 1×, and quadratic work 2×.
    targets.push(['The same, each', ...within('each of 50,000', ours.median / half.median, 1.5)]);
  }

  const [ours, is] = beside('Immutable.is', { probe: 'equality' });
  timings.push(['`valueEqual`, µs', withSpread(ours), `\`Immutable.is\` ${withSpread(is)}`]);
  targets.push(['`valueEqual`', ...faster('`Immutable.is`', is.median / ours.median, 20)]);

  const { each, left } = probe({ probe: 'heap', subscribers: 100_000 });
  targets.push(['Heap for a path subscription', ...atMost(each, 'B', 1000, 600)]);
  // The least that a subscription could leave behind is one 8-byte reference.
  targets.push(['Heap left by each after unsubscribing', ...atMost(left, 'B', 7)]);
  targets.push([
    '`createStore` and `select`, gzipped',
    ...atMost((await bundle(['createStore', 'select'])).gzippedBytes, 'B', 6000),
  ]);

  timings.push(['Heap for a path subscription', `${Math.round(each)} B`, '']);
  const sizes = await appSizes();
  return {
    results: `${table(['', 'pathrx', 'Peer'], timings)}\n\n${table(['What an app bundles', 'kB, gzipped'], sizes)}`,
    targets: table(TARGET_HEADER, targets),
  };
}
