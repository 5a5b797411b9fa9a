// Three stores on one storage, with random edits, delays, failures and restarts. Every value that is written is unique,
// so each can be followed: once flushed, it must be stored, or replaced by a store that saw it, or in a conflict.
import fc from 'fast-check';
import * as I from 'immutable';
import { expect, it, vi } from 'vitest';
import { launch, leftBy, settle, stubChannels, stubLocks, useFakeTimeouts } from './apps.test.support';

useFakeTimeouts();

const defaults = { fields: { a: null, b: null }, rows: I.Map(), list: [], tags: I.Set() };

/** Each returns the new state. */
const EDITS = {
  field: (state, value, n) => ({ ...state, fields: { ...state.fields, ['ab'[n % 2]]: value } }),
  setRow: (state, value, n) => ({ ...state, rows: state.rows.set(n % 3, value) }),
  removeRow: (state, _, n) => ({ ...state, rows: state.rows.remove(n % 3) }),
  insert: (state, value, n) => ({ ...state, list: state.list.toSpliced(n % (state.list.length + 1), 0, value) }),
  removeItem: (state, _, n) => ({ ...state, list: state.list.toSpliced(n % (state.list.length || 1), 1) }),
  tag: (state, value) => ({ ...state, tags: state.tags.add(value) }),
  untag: (state) => ({ ...state, tags: state.tags.remove(state.tags.first()) }),
};

const valuesIn = (anything) => JSON.stringify(anything).match(/value \d+/g) ?? [];

const anyStep = fc.record({
  tab: fc.nat(2),
  kind: fc.constantFrom(
    ...Object.keys(EDITS),
    'insert',
    'flush',
    'flush',
    'flush',
    'wait',
    'reload',
    'restart',
    'fail',
  ),
  n: fc.nat(300),
});

const anySteps = fc.array(anyStep, { maxLength: 60, size: 'max' });
const anyRandom = fc.infiniteStream(fc.noBias(fc.nat(999)));

async function simulate(steps, random, { sync, isAsync, hasLocks }) {
  const storage = await leftBy(defaults, undefined, { sync });
  const delay = () => random.next().value % 60;
  stubChannels(delay);
  if (hasLocks) stubLocks();

  const runs = [];
  const [flushed, replaced, removed] = [new Set(), new Set(), new Set()];
  const failures = [0, 0, 0];

  function start(tab) {
    const call = (method, args) => {
      if (failures[tab] > 0 && random.next().value % 4) {
        failures[tab]--;
        throw new Error('broke');
      }
      return storage[method](...args);
    };
    const later = (work) => new Promise((resolve) => setTimeout(resolve, delay())).then(work);
    const via =
      (method) =>
      (...args) =>
        isAsync ? later(() => call(method, args)) : call(method, args);
    const access = { getItem: via('getItem'), setItem: via('setItem'), removeItem: storage.removeItem };
    runs.push({ ...launch(access, defaults, { sync }), made: [], gone: [] });
    return runs.at(-1);
  }

  async function flush(run) {
    const [made, gone, errorCount] = [[...run.made], [...run.gone], run.errors.length];
    await run.flush();
    // A refusal to write is reported only once, so that one report counts for later writes too.
    const errors = run.errors.filter(({ message }, i) => i >= errorCount || message.includes('could not be read'));
    if (errors.some(({ code }) => code === 'write') || run.isStopped) return;
    made.forEach((value) => flushed.add(value));
    gone.forEach((value) => removed.add(value));
  }

  const tabs = [0, 1, 2].map(start);
  for (const [i, { tab, kind, n }] of steps.entries()) {
    const run = tabs[tab];
    if (kind === 'flush') flush(run);
    else if (kind === 'wait') await vi.advanceTimersByTimeAsync(n);
    else if (kind === 'reload') run.reload();
    else if (kind === 'fail') failures[tab] += 1 + (n % 5);
    else if (kind === 'restart') {
      run.isStopped = true;
      run.stop();
      tabs[tab] = start(tab);
    } else {
      const before = valuesIn(run.state());
      run.at().update((state) => EDITS[kind](state, `value ${i}`, n));
      const after = valuesIn(run.state());
      const gone = before.filter((value) => !after.includes(value));
      gone.forEach((value) => replaced.add(value));
      run.gone.push(...gone);
      run.made.push(...after.filter((value) => !before.includes(value)));
    }
    await vi.advanceTimersByTimeAsync(n % 20);
  }

  await settle();
  failures.fill(0);
  for (const run of tabs) {
    flush(run);
    await settle();
  }
  // A tab whose last read failed has not seen later writes.
  for (const run of tabs) if (run.codes().includes('read')) run.reload();
  await settle();
  const states = tabs.map((run) => run.state());
  const last = start(0);
  await settle();
  runs.forEach((run) => run.stop());
  const conflicts = runs.flatMap(({ errors }) => errors).filter(({ code }) => code === 'conflict');
  return { stored: last.state(), states, flushed, replaced, removed, conflicts };
}

it.each([
  { isAsync: false, sync: false },
  { isAsync: false, sync: true },
  { isAsync: true, hasLocks: true, sync: false },
  { isAsync: true, hasLocks: true, sync: true },
])('no flushed change is lost without a conflict that carries it, with %j', async (setup) => {
  const totals = { flushed: 0, conflicts: 0 };
  await fc.assert(
    fc.asyncProperty(anySteps, anyRandom, async (steps, random) => {
      const { stored, states, flushed, replaced, removed, conflicts } = await simulate(steps, random, setup);
      const kept = valuesIn(stored);
      const handedOver = valuesIn(conflicts.map(({ dropped }) => dropped));
      const isAccountedFor = (value) => kept.includes(value) || replaced.has(value) || handedOver.includes(value);
      expect([...flushed].filter((value) => !isAccountedFor(value))).toEqual([]);
      expect(kept).toEqual([...new Set(kept)]);
      if (!conflicts.length) expect(kept.filter((value) => removed.has(value))).toEqual([]);
      if (setup.sync) for (const state of states) expect(state).toEqual(stored);
      totals.flushed += flushed.size;
      totals.conflicts += conflicts.length;
    }),
    { seed: 13, numRuns: 100 },
  );
  expect(totals.flushed).toBeGreaterThan(300);
  expect(totals.conflicts).toBeGreaterThan(10);
});

it('synced stores with no lock come to rest on one state', async () => {
  const setup = { isAsync: true, hasLocks: false, sync: true };
  await fc.assert(
    fc.asyncProperty(anySteps, anyRandom, async (steps, random) => {
      const { stored, states } = await simulate(steps, random, setup);
      for (const state of states) expect(state).toEqual(stored);
    }),
    { seed: 14, numRuns: 100 },
  );
});
