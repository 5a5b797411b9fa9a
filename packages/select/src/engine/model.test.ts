// Checks the index against `map` + `distinctUntilChanged` over the same states.
import fc from 'fast-check';
import * as I5 from 'immutable';
import I3 from 'immutable3';
import * as I4 from 'immutable4';
import { BehaviorSubject, distinctUntilChanged, map } from 'rxjs';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import {
  applyEdit,
  edit,
  edits,
  initialState,
  naiveRead,
  watchablePaths,
} from '../../../../test/support/random-states';
import { record, reduxLike } from '../../../../test/support/recording';
import { entriesOf } from '../containers/read';
import { changes, derive, select } from '../index';

const diff = vi.hoisted(() => ({ isOn: true }));
vi.mock('../diff/changed-keys', async (original) => {
  const real = await original();
  return { ...real, changedKeys: (...args) => (diff.isOn ? real.changedKeys(...args) : undefined) };
});

const areSame = (a, b) => a.length === b.length && a.every((value, i) => Object.is(value, b[i]));

describe.each([
  ['Immutable 3.8', I3, true],
  ['Immutable 4', I4, true],
  ['Immutable 5', I5, true],
  ['the diff off', I5, false],
])('with %s', (_, I, isOn) => {
  beforeEach(() => void (diff.isOn = isOn));
  afterEach(() => void (diff.isOn = true));
  const paths = watchablePaths(I);

  it('thousands of paths emit exactly what a naive chain does', () => {
    fc.assert(
      fc.property(edits, fc.integer({ min: 1, max: 12 }), (list, stride) => {
        const source = new BehaviorSubject(initialState(I));
        const pairs = paths
          .filter((_, i) => i % stride === 0)
          .map((path) => ({
            path,
            actual: record(select(source, path)),
            model: record(
              source.pipe(
                map((state) => naiveRead(I, state, path)),
                distinctUntilChanged(Object.is),
              ),
            ),
          }));
        for (const step of list) source.next(applyEdit(I, source.value, step));
        expect(
          pairs.filter(({ actual, model }) => !areSame(actual.values, model.values)).map(({ path }) => path),
        ).toEqual([]);
      }),
      { seed: 2, numRuns: 80 },
    );
  });

  it('folding changes() rebuilds each collection, with nothing reported that did not change', () => {
    fc.assert(
      fc.property(edits, (list) => {
        const store = reduxLike(initialState(I));
        const folds = Object.keys(store.getState()).map((name) => ({ name, seen: record(changes(store, [name])) }));
        for (const step of list) store.set(applyEdit(I, store.getState(), step));
        for (const { name, seen } of folds) {
          const rebuilt = I.Map().asMutable();
          const wrong = [];
          for (const change of seen.values.flat()) {
            const { key, kind, previous, value } = change;
            const isTrue = rebuilt.has(key) === (kind !== 'added') && Object.is(rebuilt.get(key)?.[0], previous);
            if (!isTrue || (kind === 'updated' && Object.is(previous, value))) wrong.push(change);
            if (kind === 'removed') rebuilt.remove(key);
            else rebuilt.set(key, [value]);
          }
          const entries = [...entriesOf(store.getState()[name])];
          expect(wrong).toEqual([]);
          expect(rebuilt.size).toBe(entries.length);
          expect(entries.filter(([key, value]) => !Object.is(rebuilt.get(key)[0], value))).toEqual([]);
        }
      }),
      { seed: 3, numRuns: 60 },
    );
  });

  // A command runs at the top, or inside the next notification, where it may be followed by more.
  const command = fc.oneof(
    { weight: 4, arbitrary: fc.record({ edit }) },
    { weight: 2, arbitrary: fc.record({ subscribe: fc.nat(), style: fc.constantFrom('path', 'function', 'derive') }) },
    { weight: 1, arbitrary: fc.record({ unsubscribe: fc.nat() }) },
  );
  const script = fc.array(fc.tuple(command, fc.array(fc.array(command, { maxLength: 3 }), { maxLength: 3 })), {
    maxLength: 20,
    size: 'max',
  });

  it('subscribers that dispatch, subscribe and unsubscribe go forward through the states and end on the latest', () => {
    fc.assert(
      fc.property(script, (steps) => {
        const store = reduxLike(initialState(I));
        const history = [store.getState()];
        const subscribers = [];
        const faults = [];
        let nested = [];

        function subscribe(path, style) {
          const read = (state) => naiveRead(I, state, path);
          const unmixed = (byPath, byFunction) => (Object.is(byPath, byFunction) ? byPath : 'mixed inputs');
          const selector = { path, function: read, derive: derive([derive([path], (value) => value), read], unmixed) }[
            style
          ];
          const me = { path, read, values: [], position: history.length - 1, isActive: true };
          const subscription = select(store, selector).subscribe((value) => {
            if (!me.isActive) faults.push(['after unsubscribing', path]);
            if (me.values.length ? Object.is(value, me.values.at(-1)) : !Object.is(value, read(history[me.position]))) {
              faults.push(['repeated, or not current at first', path]);
            }
            while (me.position < history.length && !Object.is(read(history[me.position]), value)) me.position++;
            if (me.position === history.length) faults.push(['out of order', path]);
            me.values.push(value);
            nested.shift()?.forEach(perform);
          });
          subscribers.push(Object.assign(me, { subscription }));
        }

        function perform(step) {
          if (step.edit) {
            history.push(applyEdit(I, store.getState(), step.edit));
            store.set(history.at(-1));
          } else if (step.style) {
            subscribe(paths[step.subscribe % paths.length], step.style);
          } else {
            const victim = subscribers[step.unsubscribe % subscribers.length];
            victim.subscription.unsubscribe();
            victim.isActive = false;
          }
        }

        paths.forEach(
          (path, i) => i % 9 === 0 && subscribe(path, ['path', 'path', 'derive', 'path', 'function'][i % 5]),
        );
        subscribe([], 'path');
        for (const [step, reactions] of steps) {
          nested = [...reactions];
          perform(step);
          for (const { isActive, values, read, path } of subscribers) {
            if (isActive && !Object.is(values.at(-1), read(store.getState()))) faults.push(['not on the latest', path]);
          }
        }
        expect(faults).toEqual([]);
        for (const { subscription } of subscribers) subscription.unsubscribe();
        expect(store.listeners.size).toBe(0);
      }),
      { seed: 4, numRuns: 80 },
    );
  });
});
