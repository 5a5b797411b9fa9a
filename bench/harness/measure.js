import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/**
 * Times `step`, which gets a running count, and returns microseconds per step for each sample. A sample is as many
 * steps as fill `sampleMs`, so garbage collection is paid for where it is caused.
 */
export function sample(step, { warmUpMs = 300, sampleMs = 40, samples = 11 } = {}) {
  let count = 0;
  const time = (steps) => {
    const start = performance.now();
    for (let i = 0; i < steps; i++) step(count++);
    return (performance.now() - start) / steps;
  };
  let stepMs = time(1);
  const stepsPerSample = () => Math.min(Math.ceil(sampleMs / stepMs), 1e6);
  for (const end = performance.now() + warmUpMs; performance.now() < end;) stepMs = time(stepsPerSample());
  return Array.from({ length: samples }, () => time(stepsPerSample()) * 1000);
}

/** The median of some samples, and half their interquartile range as a share of it. */
export function summarize(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  const quantile = (share) => sorted[Math.round((sorted.length - 1) * share)];
  return { median: quantile(0.5), spread: (quantile(0.75) - quantile(0.25)) / 2 / quantile(0.5) };
}

/** Calls `measure(input)` of the module at `url` in a new process, in production mode and with `gc()`. JSON in and out. */
export function isolate(url, input) {
  const child = fileURLToPath(new URL('child.js', import.meta.url));
  const output = execFileSync(process.execPath, ['--expose-gc', child, String(url), JSON.stringify(input)], {
    env: { ...process.env, NODE_ENV: 'production' },
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return JSON.parse(output);
}

/** Throws unless every contender gave the same result. `results` maps names to what they delivered. */
export function assertAgreement(workload, results) {
  if (new Set(Object.values(results).map((result) => JSON.stringify(result))).size > 1) {
    throw new Error(`The contenders disagree on "${workload}": ${JSON.stringify(results)}`);
  }
}

/**
 * Runs each contender in several processes, which take turns so that drift hits all alike. The module at `url` gets
 * `{ ...input, contender }`, and returns `delivered` and `samples`. Any other figure is that of the first process.
 */
export function measureInTurns(url, input, contenders, processes) {
  const byContender = (make) => Object.fromEntries(contenders.map((contender) => [contender, make(contender)]));
  const rounds = Array.from({ length: processes }, () =>
    byContender((contender) => isolate(url, { ...input, contender })),
  );
  assertAgreement(
    JSON.stringify(input),
    byContender((contender) => rounds.map((round) => round[contender].delivered)),
  );
  return byContender((contender) => ({
    ...rounds[0][contender],
    ...summarize(rounds.flatMap((round) => round[contender].samples)),
  }));
}

/** Whole numbers below a bound, the same in every process. */
export function seededIntegers(seed = 1) {
  return (below) => (seed = (seed * 48271) % 2147483647) % below;
}
