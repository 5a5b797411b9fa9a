import '@angular/compiler';
import { derive } from '@pathrx/select';
import { compose } from 'redux';
import { createSelector } from 'reselect';
import { describe, expect, it } from 'vitest';
import { record } from '../../../../test/support/recording';
import { MockNgRedux } from './index';

describe('a mock stub', () => {
  const inner = (state) => state.a;
  const stubOf = (text) =>
    MockNgRedux.getSelectorStub(new Function('inner', 'id', `return ${text}`)(inner, Math.random()));

  it.each([
    ['s => s.a.s', '(state2) =>\n  state2.a.s'],
    ['s => [...s]', '(t)=>[...t]'],
    ['s => inner(s)', 't => inner(t)'],
    ['s => s.users[id]', 's => s.users[id]'],
    ['s => s?.["users"][id]', 's => s?.["users"][id]'],
    ['s => s.get("users").get(id)', 's => s.get("users").get(id)'],
    ['s => s.arguments', 's => s.arguments'],
    ['s => Math.max(...s.scores)', '(t) => Math.max(...t.scores)'],
    ['s => [].concat(...s.rows)', 's => [].concat(...s.rows)'],
    ['s => inner(...[s])', 's => inner(...[s])'],
    ['s => ({ arguments: s.a })', 's => ({ arguments: s.a })'],
    ['s => /* no arguments */ s.a', 's => /* no arguments */ s.a'],
    ['s => s.a === "[native code]"', 's => s.a === "[native code]"'],
    ['function (s) { return s.a || "no arguments"; }', 'function (s) { return s.a || "no arguments"; }'],
    ['function (s) { return { arguments: s.a }; }', 'function (s) { return { arguments: s.a }; }'],
    ['({ a }) => a', '({ a }) => a'],
    ['function (s) { return s.a[id]; }', 'function (s) { return s.a[id]; }'],
    ['s => { let n = inner(s); while (n) n = n.next; }', 's => { let n = inner(s); while (n) n = n.next; }'],
  ])('is shared by %j and %j', (one, other) => {
    expect(stubOf(one)).toBe(stubOf(other));
  });

  it.each([
    ['a => a.a', 'b => b.b'],
    ['a => a["a"]', 'b => b["b"]'],
    ['s => s["a b"]', 's => s["a  b"]'],
    ['s => s.a', 't => s.a'],
  ])('is not shared by %j and %j', (one, other) => {
    expect(stubOf(one)).not.toBe(stubOf(other));
  });

  const memoise = (selector) => {
    const results = new WeakMap();
    return (state) => results.get(state) ?? results.set(state, selector(state)).get(state);
  };
  const read = (key, state) => state[key];

  it.each([
    ['Reselect', (key) => createSelector([(state) => state[key]], (value) => [value])],
    ['derive', (key) => derive([key], (value) => [value])],
    ["Redux's compose", (key) => compose(String, (state) => state[key])],
    ['bind', (key) => read.bind(null, key)],
    ['a wrapper with rest parameters', (key) => new Function('key', 'return (...args) => key')(key)],
    ['a wrapper with arguments', (key) => new Function('key', 'return function () { return arguments && key; }')(key)],
    ['a maker of getters', (key) => (state) => state[key]],
    ['a maker of Immutable getters', (key) => (state) => state.get(key)],
    ['a memoiser', (key) => memoise((state) => state.users[key])],
  ])('is not shared by two selectors from %s', (_, make) => {
    const [a, b] = [make('a'), make('b')];
    expect(String(a)).toBe(String(b));
    MockNgRedux.reset();
    MockNgRedux.getSelectorStub(a).next(1);
    MockNgRedux.getSelectorStub(b).next(2);
    expect([a, b].map((selector) => record(MockNgRedux.getInstance().select(selector)).values)).toEqual([[1], [2]]);
  });
});
